package fe310.soc.internal.variant;

import fe310.rtl.core.CoreConfig.Cache;
import fe310.rtl.core.CoreConfig.Extension;
import fe310.rtl.core.CoreConfig.Multiplier;
import fe310.rtl.core.CoreConfig.Predictor;
import fe310.rtl.gpio.Gpio;
import fe310.soc.config.Peripheral;
import java.util.List;
import java.util.Set;

/**
 * One member of the FE310 family: all that the RTL, the model, the software files and the board
 * take as given. {@link Variants#of} gives a configuration's.
 *
 * @param core its core as made, which keys can change
 * @param peripherals its peripherals as made, which keys can change
 * @param console the name of the UART that its board leads to the host
 */
public record ChipVariant(
    AddressMap map,
    Interrupts interrupts,
    BootCode bootCode,
    Generation generation,
    Core core,
    List<Peripheral> peripherals,
    String console,
    Board board) {
  /**
   * The PLIC numbers that no key moves.
   *
   * @param alwaysOn the watchdog's; the real-time clock's follows
   * @param gpio that of pin 0; the other pins follow
   */
  public record Interrupts(int alwaysOn, int gpio) {
    public int watchdog() {
      return alwaysOn;
    }

    public int rtc() {
      return alwaysOn + 1;
    }

    public int highest() {
      return Math.max(rtc(), gpio + Gpio.PINS - 1);
    }
  }

  /** Which edition of the always-on block, the GPIO and the UART a chip has. */
  public enum Generation {
    G000,
    G002
  }

  /** The choices that {@code ChipConfig} documents. */
  public record Core(
      Set<Extension> extensions,
      Multiplier multiplier,
      int triggers,
      Cache icache,
      int dtimSize,
      Predictor predictor,
      int pmpRegions) {}

  /**
   * The board that the chip is sold on.
   *
   * @param userProgram where the boot loader at the start of the flash expects a program
   * @param setsUpConsole whether that boot loader leaves the crystal selected and the console ready
   */
  public record Board(long clockHz, int flashBytes, long userProgram, boolean setsUpConsole) {}
}
