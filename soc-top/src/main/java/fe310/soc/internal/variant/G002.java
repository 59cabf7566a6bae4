package fe310.soc.internal.variant;

import fe310.rtl.core.CoreConfig;
import fe310.rtl.core.CoreConfig.Extension;
import fe310.rtl.core.MemoryRegion;
import fe310.rtl.core.MemoryRegion.Access;
import fe310.soc.config.MemoryMap;
import fe310.soc.config.Peripheral;
import fe310.soc.config.PeripheralType;
import fe310.soc.config.Pins;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The FE310-G002, on a HiFive1 Rev B. */
final class G002 {
  private static final int PAGE = 0x1000;

  /**
   * It reads 0 and drops writes. Its bus error counts only for a fetch, which this region refuses.
   */
  private static final MemoryRegion ERROR_DEVICE =
      new MemoryRegion("error_device", 0x3000, PAGE, Access.READ_WRITE);

  private static final AddressMap MAP =
      new AddressMap(
          MemoryMap.DEBUG,
          new MemoryRegion(MemoryMap.MASK_ROM.name(), 0x1_0000, 2 * PAGE, Access.READ_EXECUTE),
          List.of(G002BootCode.MODE_SELECT, ERROR_DEVICE),
          MemoryMap.OTP_WINDOW,
          MemoryMap.CLINT,
          MemoryMap.PLIC,
          firstPage(MemoryMap.AON),
          firstPage(MemoryMap.PRCI),
          MemoryMap.OTP,
          MemoryMap.GPIO);

  static final ChipVariant VARIANT =
      new ChipVariant(
          MAP,
          G000.VARIANT.interrupts(),
          new G002BootCode(MAP),
          ChipVariant.Generation.G002,
          core(G000.VARIANT.core().dtimSize()),
          peripherals(),
          G000.VARIANT.console(),
          new ChipVariant.Board(
              G000.VARIANT.board().clockHz(),
              /* flashBytes= */ 4 << 20,
              /* userProgram= */ 0x2001_0000,
              /* setsUpConsole= */ true));

  private G002() {}

  static ChipVariant.Core core(int dtimSize) {
    return new ChipVariant.Core(
        Set.of(
            Extension.M,
            Extension.A,
            Extension.C,
            Extension.DEBUG,
            Extension.DEBUG_0_13,
            Extension.USER,
            Extension.VECTORED,
            Extension.EVENT_COUNTERS,
            Extension.INSTRUCTION_IN_MTVAL,
            Extension.ITIM),
        G000.VARIANT.core().multiplier(),
        /* triggers= */ 8,
        G000.VARIANT.core().icache(),
        dtimSize,
        new CoreConfig.Predictor(28, 512, 6),
        /* pmpRegions= */ 8);
  }

  private static MemoryRegion firstPage(MemoryRegion region) {
    return new MemoryRegion(region.name(), region.base(), PAGE, region.access());
  }

  private static List<Peripheral> peripherals() {
    var peripherals = new ArrayList<>(G000.VARIANT.peripherals());
    peripherals.replaceAll(
        each ->
            each.name().equals("uart1")
                ? each.withPins(Pins.iof0(Map.of("rx", 23, "tx", 18)))
                : each);
    peripherals.add(
        new Peripheral(
            "i2c0",
            new PeripheralType.I2c(),
            0x1001_6000,
            52,
            Pins.iof0(Map.of("sda", 12, "scl", 13))));
    return List.copyOf(peripherals);
  }
}
