package fe310.model.internal.device.aon;

import fe310.model.device.Device;
import fe310.model.internal.device.Bits;
import fe310.model.internal.device.Misuse;

/** The watchdog of the always-on block, with its key. */
public final class Watchdog {
  static final int WDOGCFG = 0x00;
  static final int WDOGCOUNT = 0x08;
  private static final int WDOGCOUNT_HIGH = 0x0C;
  static final int WDOGS = 0x10;
  static final int WDOGFEED = 0x18;
  public static final int WDOGKEY = 0x1C;
  static final int WDOGCMP = 0x20;

  static final int SCALE = Bits.range(3, 0);
  static final int RSTEN = 1 << 8;
  static final int ZEROCMP = 1 << 9;
  static final int ENALWAYS = 1 << 12;
  static final int ENCOREAWAKE = 1 << 13;
  static final int IP = 1 << 28;

  static final int COUNT_WIDTH = 31;
  static final int COMPARE_WIDTH = 16;
  static final int FOOD = 0x0D09_F00D;
  private static final int COUNT_BITS = Bits.ones(COUNT_WIDTH);
  private static final int COMPARE_BITS = Bits.ones(COMPARE_WIDTH);

  private final Key key = new Key();
  private int settings;
  private int count;
  private int compare;
  private boolean pending;

  // What the last edge did, where that wins over a write.
  private boolean matched;
  private boolean cleared;

  void powerOn() {
    settings = 0;
    count = 0;
    compare = COMPARE_BITS;
    pending = false;
    matched = false;
    cleared = false;
  }

  void reset() {
    settings &= ~(RSTEN | ENALWAYS | ENCOREAWAKE);
    key.close();
  }

  int read(int offset) {
    return switch (offset) {
      case WDOGCFG -> settings | Bits.when(pending, IP);
      case WDOGCOUNT -> count;
      case WDOGS -> scaled();
      case WDOGKEY -> key.read();
      case WDOGCMP -> compare;
      default -> 0;
    };
  }

  void write(int offset, int data, Misuse misuse) {
    if (offset == WDOGKEY) {
      key.write(data);
    } else if (isGuarded(offset) && key.use(misuse, "wdogkey")) {
      writeUnlocked(offset, data);
    }
  }

  /** Takes an edge, and says whether it asks for a reset. */
  boolean tick(boolean coreAwake) {
    matched = matches();
    cleared = matched && Bits.any(settings, ZEROCMP);
    pending |= matched;
    if (cleared) {
      count = 0;
    } else if (counts(coreAwake)) {
      count = (count + 1) & COUNT_BITS;
    }
    return matched && Bits.any(settings, RSTEN);
  }

  long quietCycles(boolean coreAwake) {
    boolean clears = Bits.any(settings, ZEROCMP);
    if (pending && !clears && !Bits.any(settings, RSTEN)) {
      return Device.FOREVER;
    }
    if (matches()) {
      boolean heldAtZero = pending && count == 0 && !Bits.any(settings, RSTEN);
      return heldAtZero ? Device.FOREVER : 1;
    }
    long position = count & Bits.ones(scale() + COMPARE_WIDTH);
    return counts(coreAwake) ? ((long) compare << scale()) - position : Device.FOREVER;
  }

  void coast(long cycles, boolean coreAwake) {
    if (counts(coreAwake) && !(matches() && Bits.any(settings, ZEROCMP))) {
      count = (int) (count + cycles) & COUNT_BITS;
    }
  }

  boolean isPending() {
    return pending;
  }

  private void writeUnlocked(int offset, int data) {
    switch (offset) {
      case WDOGCFG -> {
        settings = data & (SCALE | RSTEN | ZEROCMP | ENALWAYS | ENCOREAWAKE);
        pending = matched || Bits.any(data, IP);
      }
      case WDOGCOUNT -> count = cleared ? 0 : data & COUNT_BITS;
      case WDOGFEED -> count = data == FOOD ? 0 : count;
      case WDOGCMP -> compare = data & COMPARE_BITS;
      default -> {}
    }
  }

  private static boolean isGuarded(int offset) {
    return switch (offset) {
      case WDOGCFG, WDOGCOUNT, WDOGCOUNT_HIGH, WDOGS, WDOGFEED, WDOGCMP -> true;
      default -> false;
    };
  }

  private boolean counts(boolean coreAwake) {
    return Bits.any(settings, ENALWAYS) || (coreAwake && Bits.any(settings, ENCOREAWAKE));
  }

  private int scale() {
    return settings & SCALE;
  }

  private int scaled() {
    return count >>> scale() & COMPARE_BITS;
  }

  private boolean matches() {
    return scaled() >= compare;
  }
}
