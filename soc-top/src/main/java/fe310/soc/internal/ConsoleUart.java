package fe310.soc.internal;

import fe310.soc.config.ChipConfig;
import fe310.soc.config.Peripheral;
import fe310.soc.internal.peripheral.Parameter;
import fe310.soc.internal.peripheral.PeripheralKinds;
import fe310.soc.internal.variant.Variants;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Which UART is the console, for the simulated board and the software files alike. */
public final class ConsoleUart {
  private ConsoleUart() {}

  /** The one that the variant names; on a chip without one, the UART with the lowest address. */
  public static Optional<Peripheral> of(ChipConfig config) {
    String named = Variants.of(config).console();
    return candidates(config).stream()
        .min(
            Comparator.comparing((Peripheral uart) -> !uart.name().equals(named))
                .thenComparingLong(Peripheral::address));
  }

  /** Every UART of the chip. */
  public static List<Peripheral> candidates(ChipConfig config) {
    return config.peripherals().stream()
        .filter(peripheral -> PeripheralKinds.of(peripheral.type()).isSerialPort())
        .toList();
  }

  public static int fifoDepth(Peripheral uart) {
    return Objects.requireNonNull(
        PeripheralKinds.of(uart.type()).valuesOf(uart.type()).get(Parameter.FIFO_DEPTH));
  }
}
