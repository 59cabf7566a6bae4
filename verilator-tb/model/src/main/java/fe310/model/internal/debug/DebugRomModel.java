package fe310.model.internal.debug;

import fe310.model.internal.hart.Lanes;

/** The code that the hart runs in debug mode. An empty one stands for a chip with no debug unit. */
public final class DebugRomModel {
  private static final int BASE = 0x800;

  private final int[] words;

  DebugRomModel(int[] words) {
    this.words = words.clone();
  }

  public boolean isEmpty() {
    return words.length == 0;
  }

  /** As {@link DebugWindow#load}, with zeros outside the ROM. */
  public int load(int address) {
    int index = (address - BASE) >>> 2;
    return index < words.length ? words[index] >>> Lanes.shift(address) : 0;
  }
}
