package fe310.sim.internal.regress.program;

import fe310.soc.config.Peripheral;
import fe310.soc.config.PeripheralType.Uart;
import java.util.Optional;

/** Works a UART. */
final class UartKindExercise implements KindExercise<Uart> {
  @Override
  public Optional<DevicePieces> pieces(Scope scope, Peripheral peripheral, Uart type) {
    return Optional.of(new UartPieces(scope, peripheral, type.fifoDepth()));
  }
}
