package fe310.sim.internal.program;

import fe310.soc.config.MemoryMap;

/** Advice for a program that wants more DTIM than the chip has. */
public final class DtimSizes {
  private static final long LARGEST = 16 << 20;

  private DtimSizes() {}

  /** Whether any configuration has its DTIM at this address. */
  public static boolean couldHold(long address) {
    return MemoryMap.DTIM_BASE <= address && address < MemoryMap.DTIM_BASE + LARGEST;
  }

  /** The option for the smallest DTIM that reaches up to {@code end}. */
  public static String optionFor(long end) {
    long enough = Long.highestOneBit(2 * (end - MemoryMap.DTIM_BASE) - 1);
    return "--set dtim.size=" + (enough >> 10) + "KiB";
  }
}
