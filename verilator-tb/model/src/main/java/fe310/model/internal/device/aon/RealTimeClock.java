package fe310.model.internal.device.aon;

import fe310.model.device.Device;
import fe310.model.internal.device.Bits;

/** The real-time clock of the always-on block. */
public final class RealTimeClock {
  public static final int RTCCFG = 0x40;
  static final int RTCCOUNTLO = 0x48;
  static final int RTCCOUNTHI = 0x4C;
  static final int RTCS = 0x50;
  private static final int UNNAMED_ONE = 0x5C;
  public static final int RTCCMP = 0x60;

  static final int SCALE = Bits.range(3, 0);
  public static final int ENALWAYS = 1 << 12;
  static final int IP = 1 << 28;
  static final int COUNT_WIDTH = 48;
  private static final long COUNT_BITS = (1L << COUNT_WIDTH) - 1;

  private int settings;
  private long count;
  private int compare;
  private boolean pending;

  /** A write to one half of the counter cancels the increment of its edge. */
  private long countBeforeEdge;

  void powerOn() {
    settings = 0;
    count = 0;
    countBeforeEdge = 0;
    compare = -1;
    pending = false;
  }

  void reset() {
    settings &= ~ENALWAYS;
  }

  int read(int offset) {
    return switch (offset) {
      case RTCCFG -> settings | Bits.when(pending, IP);
      case RTCCOUNTLO -> (int) count;
      case RTCCOUNTHI -> (int) (count >>> Integer.SIZE);
      case RTCS -> scaled();
      case UNNAMED_ONE -> 1;
      case RTCCMP -> compare;
      default -> 0;
    };
  }

  void write(int offset, int data) {
    switch (offset) {
      case RTCCFG -> settings = data & (SCALE | ENALWAYS);
      case RTCCOUNTLO -> count = Bits.withLowWord(countBeforeEdge, data);
      case RTCCOUNTHI -> count = Bits.withHighWord(countBeforeEdge, data) & COUNT_BITS;
      case RTCCMP -> compare = data;
      default -> {}
    }
  }

  void tick() {
    pending = matches();
    countBeforeEdge = count;
    coast(1);
  }

  long quietCycles() {
    if (pending != matches()) {
      return 1;
    }
    if (!Bits.any(settings, ENALWAYS)) {
      return Device.FOREVER;
    }
    long period = 1L << (Integer.SIZE + scale());
    long change = pending ? period : Integer.toUnsignedLong(compare) << scale();
    return change - (count & (period - 1));
  }

  void coast(long cycles) {
    if (Bits.any(settings, ENALWAYS)) {
      count = (count + cycles) & COUNT_BITS;
    }
  }

  boolean isPending() {
    return pending;
  }

  private int scale() {
    return settings & SCALE;
  }

  private int scaled() {
    return (int) (count >>> scale());
  }

  private boolean matches() {
    return Integer.compareUnsigned(scaled(), compare) >= 0;
  }
}
