package fe310.model.internal.debug;

import fe310.model.internal.hart.Lanes;
import fe310.model.internal.hart.Ram;

/** The debug module as the hart sees it: seven words of RAM, the ROM, and zeros elsewhere. */
public final class DebugWindow {
  private static final int SIZE = 0x1000;
  static final int RAM_BASE = 0x400;
  private static final int RAM_BYTES = 28;
  private static final int ROM_BASE = 0x800;

  private final Ram ram = new Ram(RAM_BASE, RAM_BYTES);
  private final int[] rom;

  public DebugWindow(int[] rom) {
    this.rom = rom.clone();
  }

  public static boolean contains(int address) {
    return Integer.compareUnsigned(address, SIZE) < 0;
  }

  private boolean isRam(int address) {
    return ram.contains(address);
  }

  public void reset() {
    ram.fill(new byte[0]);
  }

  /** The addressed byte in the low bits, and above it the rest of its word. */
  public int load(int address) {
    if (isRam(address)) {
      return ram.load(address);
    }
    int romIndex = (address - ROM_BASE) >>> 2;
    return romIndex < rom.length ? rom[romIndex] >>> Lanes.shift(address) : 0;
  }

  public void store(int address, int size, int value) {
    if (isRam(address)) {
      ram.store(address, size, value);
    }
  }
}
