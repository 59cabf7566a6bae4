package fe310.soc.config;

import static fe310.tools.internal.Quantities.formatAddress;
import static fe310.tools.internal.Quantities.formatSize;

import fe310.rtl.core.CoreConfig.Cache;
import fe310.rtl.core.CoreConfig.Extension;
import fe310.soc.BadInputException;
import java.util.Set;

/** What a configuration's core, clock and boot settings must satisfy. */
final class ChipRules {
  private ChipRules() {}

  static void checkCore(Set<Extension> extensions, int triggers, int dtimSize, long clockHz) {
    if (extensions.contains(Extension.LRSC) && !extensions.contains(Extension.A)) {
      throw new BadInputException("core.lrsc needs the A extension: set core.a = true");
    }
    Ranges.TRIGGERS.check("core.triggers", triggers);
    Ranges.DTIM_SIZE.check("dtim.size", dtimSize);
    Ranges.CLOCK_HZ.check("clock.frequency", clockHz);
  }

  static void checkAdditions(Set<Extension> extensions, Cache icache, int pmpRegions) {
    Ranges.PMP_REGIONS.check("core.pmp_regions", pmpRegions);
    if (extensions.contains(Extension.ITIM) && icache.ways() < 2) {
      throw new BadInputException(
          "icache.ways must be 2 or 4 for the ITIM, which takes one; or set icache.itim = false");
    }
  }

  static void checkBoot(Boot boot, int dtimSize) {
    long entry = boot.entry();
    long dtimEnd = MemoryMap.DTIM_BASE + dtimSize;
    boolean inFlash = entry >= MemoryMap.FLASH.base() && entry < MemoryMap.FLASH.end();
    boolean inDtim = entry >= MemoryMap.DTIM_BASE && entry < dtimEnd;
    if (entry % Integer.BYTES != 0 || !(inFlash || inDtim)) {
      throw new BadInputException(
          "boot.entry must be a multiple of 4 in the flash (%s to %s) or the DTIM (%s to %s), not %s"
              .formatted(
                  formatAddress(MemoryMap.FLASH.base()),
                  formatAddress(MemoryMap.FLASH.end() - 1),
                  formatAddress(MemoryMap.DTIM_BASE),
                  formatAddress(dtimEnd - 1),
                  formatAddress(entry)));
    }
    long imageBytes = (long) boot.dtimImage().size() * Integer.BYTES;
    if (imageBytes > dtimSize) {
      throw new BadInputException(
          "the preloaded program takes %s, but dtim.size is %s"
              .formatted(formatSize(imageBytes), formatSize(dtimSize)));
    }
  }
}
