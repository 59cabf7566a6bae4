package fe310.sim.internal.peripheral;

import fe310.model.internal.device.Generation;
import fe310.model.internal.device.flash.FlashChip;
import fe310.model.internal.device.spi.SpiModel;
import fe310.soc.config.PeripheralType.FlashSpi;
import java.util.Optional;

/** The model of the SPI master behind the flash window. */
final class FlashSpiKindModel extends KindModel<FlashSpi> {
  @Override
  public Optional<Devices> create(FlashSpi type, Generation generation, FlashChip flash) {
    var spi = new SpiModel(1, type.fifoDepth(), flash);
    return Optional.of(new Devices(spi, Optional.of(spi.window())));
  }
}
