package fe310.rtl.core.internal.memory;

import fe310.hdl.Bit;
import fe310.hdl.UInt;
import fe310.rtl.core.CoreConfig;
import fe310.rtl.core.MemoryRegion;
import fe310.rtl.core.internal.isa.BitPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Makes the logic that says what an address allows. */
public final class PermissionMap {
  private static final long ALL_BITS = 0xFFFF_FFFFL;

  private final MemoryRegion dtim;
  private final List<MemoryRegion> busRegions;

  public PermissionMap(CoreConfig config) {
    dtim = config.dtim().region();
    busRegions = config.regions();
  }

  public Bit inDtim(UInt address) {
    return within(address, List.of(dtim));
  }

  public Bit executable(UInt address) {
    return inDtim(address).or(onBus(address, region -> region.access().executable()));
  }

  public Bit readableOnBus(UInt address) {
    return onBus(address, region -> true);
  }

  public Bit writableOnBus(UInt address) {
    return onBus(address, region -> region.access().writable());
  }

  private Bit onBus(UInt address, Predicate<MemoryRegion> allows) {
    return within(address, busRegions.stream().filter(allows).toList());
  }

  /** Cuts each region into aligned powers of two, so that no address is compared by size. */
  public static Bit within(UInt address, List<MemoryRegion> regions) {
    var blocks = new ArrayList<BitPattern>();
    for (MemoryRegion region : regions) {
      long base = region.base();
      while (base < region.end()) {
        long size = Long.lowestOneBit(base | Long.highestOneBit(region.end() - base));
        blocks.add(new BitPattern(ALL_BITS & -size, base));
        base += size;
      }
    }
    return BitPattern.matchesAny(address, blocks);
  }
}
