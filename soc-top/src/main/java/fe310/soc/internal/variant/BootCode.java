package fe310.soc.internal.variant;

/** The contents of the mask ROM and the OTP, which take a chip from reset to its program. */
public interface BootCode {
  /** The address of the first instruction. */
  long resetVector();

  /** Every word of the mask ROM. */
  int[] maskRom();

  /** Every word of the OTP as shipped, for a chip whose program starts at {@code entry}. */
  int[] otp(long entry);
}
