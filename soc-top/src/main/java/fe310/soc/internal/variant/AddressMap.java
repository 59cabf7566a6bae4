package fe310.soc.internal.variant;

import fe310.rtl.core.MemoryRegion;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where a variant has the blocks that no key moves. The flash window and the DTIM are not here: a
 * program is loaded without knowing its chip, so every variant has them where {@code MemoryMap}
 * says.
 *
 * @param otherRoms the slaves with fixed contents, apart from the mask ROM
 */
public record AddressMap(
    MemoryRegion debug,
    MemoryRegion maskRom,
    List<MemoryRegion> otherRoms,
    MemoryRegion otpWindow,
    MemoryRegion clint,
    MemoryRegion plic,
    MemoryRegion aon,
    MemoryRegion prci,
    MemoryRegion otp,
    MemoryRegion gpio) {
  /** All but the debug module, which a configuration can leave out. */
  public List<MemoryRegion> alwaysPresent() {
    return Stream.concat(roms().stream(), Stream.of(otpWindow, clint, plic, aon, prci, otp, gpio))
        .toList();
  }

  /** The slaves whose every word {@link BootCode#rom} gives. */
  public List<MemoryRegion> roms() {
    return Stream.concat(Stream.of(maskRom), otherRoms.stream()).toList();
  }
}
