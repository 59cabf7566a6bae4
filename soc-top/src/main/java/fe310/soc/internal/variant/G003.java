package fe310.soc.internal.variant;

import fe310.soc.config.Peripheral;
import java.util.Map;
import java.util.Objects;

/** The FE310-G003: the G002 with a larger DTIM and its interrupts renumbered. */
final class G003 {
  private static final Map<String, Integer> INTERRUPTS =
      Map.of(
          "uart0", 33, "uart1", 34, "qspi0", 35, "qspi1", 36, "qspi2", 37, "pwm0", 38, "pwm1", 42,
          "pwm2", 46, "i2c0", 50);

  static final ChipVariant VARIANT =
      new ChipVariant(
          G002.VARIANT.map(),
          new ChipVariant.Interrupts(/* alwaysOn= */ 51, /* gpio= */ 1),
          G002.VARIANT.bootCode(),
          G002.VARIANT.generation(),
          G002.core(/* dtimSize= */ 64 << 10),
          G002.VARIANT.peripherals().stream().map(G003::renumbered).toList(),
          G002.VARIANT.console(),
          G002.VARIANT.board());

  private G003() {}

  private static Peripheral renumbered(Peripheral peripheral) {
    return peripheral.withInterrupt(Objects.requireNonNull(INTERRUPTS.get(peripheral.name())));
  }
}
