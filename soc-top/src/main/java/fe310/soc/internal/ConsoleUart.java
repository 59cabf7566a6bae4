package fe310.soc.internal;

import fe310.soc.config.ChipConfig;
import fe310.soc.config.Peripheral;
import fe310.soc.config.PeripheralType;
import java.util.Comparator;
import java.util.Optional;

/** Which UART is the console, for the simulated board and the software files alike. */
public final class ConsoleUart {
  private ConsoleUart() {}

  /** {@code uart0}; on a chip without one, the UART with the lowest address. */
  public static Optional<Peripheral> of(ChipConfig config) {
    return config.peripherals().stream()
        .filter(peripheral -> peripheral.type() instanceof PeripheralType.Uart)
        .min(
            Comparator.comparing((Peripheral uart) -> !uart.name().equals("uart0"))
                .thenComparingLong(Peripheral::address));
  }
}
