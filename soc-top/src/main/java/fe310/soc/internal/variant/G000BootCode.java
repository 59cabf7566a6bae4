package fe310.soc.internal.variant;

import static fe310.rtl.internal.asm.Register.T0;

import fe310.rtl.core.MemoryRegion;
import fe310.rtl.internal.asm.Assembler;

/** The G000's boot chain: the mask ROM jumps to the OTP, and the OTP to the program. */
final class G000BootCode implements BootCode {
  private static final long CONFIG_POINTER = 0x100C;
  private static final long CONFIG_STRING = 0x13B0;
  private static final String CONFIG_TEXT =
      "/cs-v1/;/{model=\"SiFive,FE310G-0000-Z0\";compatible=\"sifive,fe300\";/include/0x20004;};";

  /** The factory's words and the boot code fill the end of the OTP, from here. */
  private static final long OTP_TRIM = 0x2_1FEC;

  private static final int RING_TRIM_FOR_72_MHZ = 18;
  private static final int LIFE_CYCLE_SHIPPED = 1;

  private final AddressMap map;

  G000BootCode(AddressMap map) {
    this.map = map;
  }

  @Override
  public long resetVector() {
    return map.maskRom().base();
  }

  @Override
  public int[] rom(MemoryRegion region) {
    return new Assembler(region.base())
        .j(map.otpWindow().base())
        .padTo(CONFIG_POINTER)
        .word((int) CONFIG_STRING)
        .padTo(CONFIG_STRING)
        .asciz(CONFIG_TEXT)
        .padTo(region.end())
        .assemble();
  }

  @Override
  public int[] otp(long entry) {
    return new Assembler(map.otpWindow().base())
        .j("boot")
        .padTo(OTP_TRIM)
        .word(RING_TRIM_FOR_72_MHZ)
        .word(LIFE_CYCLE_SHIPPED)
        .label("boot")
        // A patch point: programming more of its bits turns it into a jump to new boot code.
        .emptyFence()
        .farJump(entry, T0)
        .assemble();
  }
}
