package fe310.sim.internal.regress.program;

import fe310.sim.internal.regress.program.SpiPieces.Pace;
import fe310.soc.config.Peripheral;
import fe310.soc.config.PeripheralType.Spi;
import java.util.List;
import java.util.Optional;

/** Works an SPI master on GPIO pins. */
final class SpiKindExercise implements KindExercise<Spi> {
  @Override
  public Optional<DevicePieces> pieces(Scope scope, Peripheral peripheral, Spi type) {
    Pace pace =
        scope.dice.percent(75)
            ? Pace.BRISK
            : scope.dice.oneOf(List.of(Pace.SLOW_CLOCK, Pace.LONG_DELAYS));
    return Optional.of(new SpiPieces(scope, peripheral, type.fifoDepth(), pace));
  }
}
