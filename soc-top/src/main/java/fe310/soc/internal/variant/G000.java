package fe310.soc.internal.variant;

import fe310.rtl.core.CoreConfig;
import fe310.soc.config.MemoryMap;
import fe310.soc.config.Peripheral;
import fe310.soc.config.PeripheralType.FlashSpi;
import fe310.soc.config.PeripheralType.Pwm;
import fe310.soc.config.PeripheralType.Spi;
import fe310.soc.config.PeripheralType.Uart;
import fe310.soc.config.Pins;
import java.util.List;
import java.util.Map;

/** The FE310-G000, on a HiFive1. Its numbers are those that the public API has released. */
public final class G000 {
  private static final int FIFO_DEPTH = 8;

  private static final AddressMap MAP =
      new AddressMap(
          MemoryMap.DEBUG,
          MemoryMap.MASK_ROM,
          List.of(),
          MemoryMap.OTP_WINDOW,
          MemoryMap.CLINT,
          MemoryMap.PLIC,
          MemoryMap.AON,
          MemoryMap.PRCI,
          MemoryMap.OTP,
          MemoryMap.GPIO);

  public static final ChipVariant VARIANT =
      new ChipVariant(
          MAP,
          new ChipVariant.Interrupts(MemoryMap.WATCHDOG_INTERRUPT, MemoryMap.GPIO_INTERRUPT),
          new G000BootCode(MAP),
          ChipVariant.Generation.G000,
          core(CoreConfig.g000(List.of())),
          peripherals(),
          /* console= */ "uart0",
          new ChipVariant.Board(
              /* clockHz= */ 16_000_000,
              /* flashBytes= */ 16 << 20,
              /* userProgram= */ 0x2040_0000,
              /* setsUpConsole= */ false));

  private G000() {}

  private static ChipVariant.Core core(CoreConfig core) {
    return new ChipVariant.Core(
        core.extensions(),
        core.multiplier(),
        core.triggers(),
        core.icache(),
        core.dtim().size(),
        core.predictor(),
        core.pmpRegions());
  }

  private static List<Peripheral> peripherals() {
    var uart = new Uart(FIFO_DEPTH);
    var qspi1Pins =
        Map.of(
            "cs0", 2, "dq0", 3, "dq1", 4, "sck", 5, "dq2", 6, "dq3", 7, "cs1", 8, "cs2", 9, "cs3",
            10);
    var qspi2Pins = Map.of("cs0", 26, "dq0", 27, "dq1", 28, "sck", 29, "dq2", 30, "dq3", 31);
    return List.of(
        new Peripheral("uart0", uart, 0x1001_3000, 3, Pins.iof0(Map.of("rx", 16, "tx", 17))),
        new Peripheral("uart1", uart, 0x1002_3000, 4, Pins.iof0(Map.of("rx", 24, "tx", 25))),
        new Peripheral("qspi0", new FlashSpi(FIFO_DEPTH), 0x1001_4000, 5, Pins.NONE),
        new Peripheral("qspi1", new Spi(FIFO_DEPTH, 4), 0x1002_4000, 6, Pins.iof0(qspi1Pins)),
        new Peripheral("qspi2", new Spi(FIFO_DEPTH, 1), 0x1003_4000, 7, Pins.iof0(qspi2Pins)),
        new Peripheral("pwm0", new Pwm(8), 0x1001_5000, 40, pwmPins(0, 1, 2, 3)),
        new Peripheral("pwm1", new Pwm(16), 0x1002_5000, 44, pwmPins(20, 19, 21, 22)),
        new Peripheral("pwm2", new Pwm(16), 0x1003_5000, 48, pwmPins(10, 11, 12, 13)));
  }

  private static Pins pwmPins(int ch0, int ch1, int ch2, int ch3) {
    return Pins.iof1(Map.of("ch0", ch0, "ch1", ch1, "ch2", ch2, "ch3", ch3));
  }
}
