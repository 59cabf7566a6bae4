package fe310.sim.internal.regress.program;

import fe310.soc.config.Peripheral;
import fe310.soc.config.PeripheralType.FlashSpi;
import java.util.Optional;

/** Works the flash and its controller. */
final class FlashSpiKindExercise implements KindExercise<FlashSpi> {
  @Override
  public Optional<DevicePieces> pieces(Scope scope, Peripheral peripheral, FlashSpi type) {
    return Optional.of(new FlashPieces(scope, peripheral, type.fifoDepth()));
  }
}
