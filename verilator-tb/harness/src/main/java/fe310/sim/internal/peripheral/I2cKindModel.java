package fe310.sim.internal.peripheral;

import fe310.model.internal.device.Generation;
import fe310.model.internal.device.flash.FlashChip;
import fe310.model.internal.device.i2c.I2cModel;
import fe310.soc.config.PeripheralType.I2c;
import java.util.Optional;
import java.util.Set;

/** The model of an I2C master. */
final class I2cKindModel extends KindModel<I2c> {
  @Override
  public Optional<Devices> create(I2c type, Generation generation, FlashChip flash) {
    return Optional.of(Devices.of(new I2cModel()));
  }

  @Override
  public Set<String> twoWaySignals(I2c type) {
    return Set.copyOf(type.signals());
  }
}
