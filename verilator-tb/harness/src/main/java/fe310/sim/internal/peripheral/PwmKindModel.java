package fe310.sim.internal.peripheral;

import fe310.model.internal.device.Generation;
import fe310.model.internal.device.flash.FlashChip;
import fe310.model.internal.device.pwm.PwmModel;
import fe310.soc.config.PeripheralType.Pwm;
import java.util.Optional;

/** The model of a pulse-width modulator. */
final class PwmKindModel extends KindModel<Pwm> {
  @Override
  public Optional<Devices> create(Pwm type, Generation generation, FlashChip flash) {
    return Optional.of(Devices.of(new PwmModel(type.bits())));
  }
}
