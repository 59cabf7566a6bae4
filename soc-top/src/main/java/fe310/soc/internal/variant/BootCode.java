package fe310.soc.internal.variant;

import fe310.rtl.core.MemoryRegion;

/** The contents of the ROMs and the OTP, which take a chip from reset to its program. */
public interface BootCode {
  /** The address of the first instruction. */
  long resetVector();

  /** Every word of one of {@link AddressMap#roms}. */
  int[] rom(MemoryRegion region);

  /** Every word of the OTP as shipped, for a chip whose program starts at {@code entry}. */
  int[] otp(long entry);
}
