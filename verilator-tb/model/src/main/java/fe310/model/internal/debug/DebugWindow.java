package fe310.model.internal.debug;

/** A debug module as the hart sees it, in the first page of memory. */
public interface DebugWindow {
  int SIZE = 0x1000;

  static boolean contains(int address) {
    return Integer.compareUnsigned(address, SIZE) < 0;
  }

  DebugRomModel rom();

  /** Does what a reset of the core does to the module. */
  void reset();

  /** The addressed byte in the low bits, and above it the rest of its word. */
  int load(int address);

  /** Stores the low {@code size} bytes of {@code value}. */
  void store(int address, int size, int value);
}
