package fe310.sim.internal.peripheral;

import fe310.model.internal.device.Generation;
import fe310.model.internal.device.flash.FlashChip;
import fe310.model.internal.device.spi.SpiModel;
import fe310.soc.config.PeripheralType.Spi;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The model of an SPI master on GPIO pins. */
final class SpiKindModel extends KindModel<Spi> {
  private static final List<String> BEFORE_CHIP_SELECTS =
      List.of("dq0", "dq1", "dq2", "dq3", "sck");

  @Override
  public Optional<Devices> create(Spi type, Generation generation, FlashChip flash) {
    return Optional.of(Devices.of(new SpiModel(type.chipSelects(), type.fifoDepth())));
  }

  @Override
  public List<String> pinOrder(Spi type) {
    return Stream.concat(BEFORE_CHIP_SELECTS.stream(), type.signals().stream()).distinct().toList();
  }
}
