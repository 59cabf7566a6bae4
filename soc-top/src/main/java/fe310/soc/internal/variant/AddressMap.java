package fe310.soc.internal.variant;

import fe310.rtl.core.MemoryRegion;
import java.util.List;

/**
 * Where a variant has the blocks that no key moves. The flash window and the DTIM are not here: a
 * program is loaded without knowing its chip, so every variant has them where {@code MemoryMap}
 * says.
 */
public record AddressMap(
    MemoryRegion debug,
    MemoryRegion maskRom,
    MemoryRegion otpWindow,
    MemoryRegion clint,
    MemoryRegion plic,
    MemoryRegion aon,
    MemoryRegion prci,
    MemoryRegion otp,
    MemoryRegion gpio) {
  /** All but the debug module, which a configuration can leave out. */
  public List<MemoryRegion> alwaysPresent() {
    return List.of(maskRom, otpWindow, clint, plic, aon, prci, otp, gpio);
  }
}
