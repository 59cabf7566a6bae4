package fe310.soc.internal.variant;

import fe310.rtl.core.CoreConfig;
import fe310.rtl.core.CoreConfig.Extension;
import fe310.soc.config.Peripheral;
import fe310.soc.config.Pins;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The FE310-G002, on a HiFive1 Rev B. */
final class G002 {
  static final ChipVariant VARIANT =
      new ChipVariant(
          G000.VARIANT.map(),
          G000.VARIANT.interrupts(),
          G000.VARIANT.bootCode(),
          ChipVariant.Generation.G002,
          core(G000.VARIANT.core().dtimSize()),
          peripherals(),
          G000.VARIANT.console(),
          G000.VARIANT.board());

  private G002() {}

  static ChipVariant.Core core(int dtimSize) {
    return new ChipVariant.Core(
        Set.of(Extension.M, Extension.A, Extension.C, Extension.DEBUG),
        G000.VARIANT.core().multiplier(),
        /* triggers= */ 8,
        G000.VARIANT.core().icache(),
        dtimSize,
        new CoreConfig.Predictor(28, 512, 6),
        /* pmpRegions= */ 0);
  }

  private static List<Peripheral> peripherals() {
    var peripherals = new ArrayList<>(G000.VARIANT.peripherals());
    peripherals.replaceAll(
        each ->
            each.name().equals("uart1")
                ? each.withPins(Pins.iof0(Map.of("rx", 23, "tx", 18)))
                : each);
    return List.copyOf(peripherals);
  }
}
