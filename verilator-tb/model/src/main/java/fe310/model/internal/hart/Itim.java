package fe310.model.internal.hart;

/**
 * The memory that stores take from the instruction cache. The lower half of its region is the
 * memory, and the upper half the window that gives it back.
 */
public final class Itim {
  private static final int LINE_BYTES = 32;

  private final Region region;
  private final Ram contents;
  private final Runnable onResize;
  private int allocated;

  /** {@code onResize} runs when the cache is invalidated. */
  Itim(Region region, Runnable onResize) {
    this.region = region;
    this.onResize = onResize;
    contents = new Ram(region.base(), region.size() / 2);
  }

  void reset() {
    allocated = 0;
  }

  /** Whether the address is in the region, allocated or not. */
  public boolean contains(int address) {
    return region.contains(address);
  }

  public int allocatedBytes() {
    return allocated;
  }

  /** The word that holds the address; 0 outside the allocated part. */
  int word(int address) {
    return isAllocated(address) ? contents.word(address) : 0;
  }

  /** As {@link Ram#load}. */
  int load(int address) {
    return word(address) >>> Lanes.shift(address);
  }

  public void store(int address, int size, int value) {
    resizeForStore(address);
    if (isAllocated(address)) {
      contents.store(address, size, value);
    }
  }

  /** Allocates or releases as a store to the address does. The chip leaves new lines undefined. */
  public void resizeForStore(int address) {
    if (isAllocated(address)) {
      return;
    }
    int wanted =
        contents.contains(address) ? ((address - region.base()) | (LINE_BYTES - 1)) + 1 : 0;
    for (int offset = allocated; offset < wanted; offset += Integer.BYTES) {
      contents.store(region.base() + offset, Integer.BYTES, 0);
    }
    allocated = wanted;
    onResize.run();
  }

  private boolean isAllocated(int address) {
    return Arithmetic.below(address - region.base(), allocated);
  }
}
