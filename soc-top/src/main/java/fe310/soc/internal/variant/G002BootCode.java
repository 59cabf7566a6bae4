package fe310.soc.internal.variant;

import static fe310.rtl.internal.asm.Register.T0;
import static fe310.rtl.internal.asm.Register.T1;
import static fe310.rtl.internal.asm.Register.ZERO;

import fe310.rtl.core.MemoryRegion;
import fe310.rtl.internal.asm.Assembler;
import fe310.soc.config.MemoryMap;
import java.util.List;

/** The G002's boot chain: the mode-select ROM, the mask ROM, and then the G000's OTP. */
final class G002BootCode implements BootCode {
  static final MemoryRegion MODE_SELECT =
      new MemoryRegion("mode_select", 0x1000, 0x1000, MemoryRegion.Access.READ_EXECUTE);

  /** The package has no pins for it, and real chips read this. */
  private static final int MSEL = 3;

  private static final int TARGETS = 0x100;
  private static final int LOG_TARGET_BYTES = 3;

  private final AddressMap map;

  G002BootCode(AddressMap map) {
    this.map = map;
  }

  @Override
  public long resetVector() {
    return MODE_SELECT.base() + Integer.BYTES;
  }

  @Override
  public int[] rom(MemoryRegion region) {
    var code = new Assembler(region.base());
    if (region.equals(MODE_SELECT)) {
      selectMode(code);
    } else if (region.equals(map.maskRom())) {
      code.j(map.otpWindow().base());
    }
    return code.padTo(region.end()).assemble();
  }

  private void selectMode(Assembler code) {
    code.word(MSEL)
        .lui(T0, (int) MODE_SELECT.base() >> 12)
        .lw(T1, 0, T0)
        .slli(T1, T1, LOG_TARGET_BYTES)
        .add(T0, T0, T1)
        .lw(T0, TARGETS, T0)
        .jalr(ZERO, 0, T0)
        .padTo(MODE_SELECT.base() + TARGETS);
    var targets =
        List.of(
            resetVector(), MemoryMap.FLASH.base(), map.otpWindow().base(), map.maskRom().base());
    targets.forEach(target -> code.word(target.intValue()).word(0));
  }

  @Override
  public int[] otp(long entry) {
    return new G000BootCode(map).otp(entry);
  }
}
