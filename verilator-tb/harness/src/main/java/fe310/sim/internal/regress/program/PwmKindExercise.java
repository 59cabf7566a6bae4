package fe310.sim.internal.regress.program;

import fe310.soc.config.Peripheral;
import fe310.soc.config.PeripheralType.Pwm;
import java.util.Optional;

/** Works a pulse-width modulator. */
final class PwmKindExercise implements KindExercise<Pwm> {
  @Override
  public Optional<DevicePieces> pieces(Scope scope, Peripheral peripheral, Pwm type) {
    return Optional.of(new PwmPieces(scope, peripheral, type.bits()));
  }

  @Override
  public int share() {
    return 400;
  }
}
