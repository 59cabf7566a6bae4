package fe310.soc.internal.variant;

import fe310.soc.config.Boot;
import fe310.soc.config.ChipConfig;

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

  /** Where the generated linker script puts a program's first instruction. */
  public static long programAddressOf(ChipConfig config) {
    boolean behindBootLoader = config.boot().entry() == Boot.FLASH.entry();
    return behindBootLoader ? of(config).board().userProgram() : config.boot().entry();
  }
}
