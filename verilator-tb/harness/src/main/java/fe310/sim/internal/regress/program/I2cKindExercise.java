package fe310.sim.internal.regress.program;

import fe310.soc.config.Peripheral;
import fe310.soc.config.PeripheralType.I2c;
import java.util.Optional;

/** Works an I2C master. */
final class I2cKindExercise implements KindExercise<I2c> {
  @Override
  public Optional<DevicePieces> pieces(Scope scope, Peripheral peripheral, I2c type) {
    return Optional.of(new I2cPieces(scope, peripheral));
  }

  @Override
  public int share() {
    return 1200;
  }
}
