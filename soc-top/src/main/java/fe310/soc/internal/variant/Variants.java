package fe310.soc.internal.variant;

import fe310.soc.config.Boot;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.MemoryMap;

/** What follows from a configuration's variant. */
public final class Variants {
  private Variants() {}

  public static ChipVariant of(ChipConfig config) {
    return VariantTable.select(config.variant());
  }

  public static AddressMap mapOf(ChipConfig config) {
    return of(config).map();
  }

  /** Every word of the OTP as shipped. */
  public static int[] otpOf(ChipConfig config) {
    return of(config).bootCode().otp(config.boot().entry());
  }

  /**
   * The size of the simulated board's flash. A chip that is made for an FPGA can boot from beyond
   * the flash of its own board, and then gets the HiFive1's larger one.
   */
  public static int flashBytesOf(ChipConfig config) {
    int own = of(config).board().flashBytes();
    boolean bootsBeyond =
        !config.boot().startsInDtim() && config.boot().entry() >= MemoryMap.FLASH.base() + own;
    return bootsBeyond ? G000.VARIANT.board().flashBytes() : own;
  }

  /** Where the generated linker script puts a program's first instruction. */
  public static long programAddressOf(ChipConfig config) {
    boolean behindBootLoader = config.boot().entry() == Boot.FLASH.entry();
    return behindBootLoader ? of(config).board().userProgram() : config.boot().entry();
  }
}
