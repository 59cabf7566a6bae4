package fe310.sim.internal.peripheral;

import fe310.model.internal.device.Generation;
import fe310.model.internal.device.flash.FlashChip;
import fe310.model.internal.device.uart.UartModel;
import fe310.soc.config.PeripheralType.Uart;
import java.util.Optional;

/** The model of a UART. */
final class UartKindModel extends KindModel<Uart> {
  @Override
  public Optional<Devices> create(Uart type, Generation generation, FlashChip flash) {
    return Optional.of(Devices.of(new UartModel(type.fifoDepth(), generation)));
  }
}
