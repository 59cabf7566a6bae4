package fe310.model.internal.engine;

import fe310.model.device.Device;

/**
 * Places the ticks of the 32768 Hz clock among the cycles of a fast clock whose rate may change.
 */
final class SlowClock {
  static final double HERTZ = 32768;

  /** About 17 years: a tick beyond this never comes, and cycle numbers stay far from overflow. */
  private static final long LAST_TICK = 1L << 44;

  private long baseCycle;
  private double baseTicks;
  private double ticksPerCycle;

  /** Sets the fast clock's rate from {@code cycle} on. */
  void setRate(long cycle, double hertz) {
    baseTicks = exactTicksAt(cycle);
    baseCycle = cycle;
    ticksPerCycle = HERTZ / hertz;
  }

  long ticksAt(long cycle) {
    return (long) exactTicksAt(cycle);
  }

  double secondsAt(long cycle) {
    return exactTicksAt(cycle) / HERTZ;
  }

  /** Returns the cycle at which {@code ticks} more have come than had at {@code cycle}. */
  long cycleAfter(long cycle, long ticks) {
    if (ticks > LAST_TICK) {
      return Device.FOREVER;
    }
    long target = ticksAt(cycle) + ticks;
    long found = baseCycle + (long) ((target - baseTicks) / ticksPerCycle);
    while (ticksAt(found) < target) {
      found++;
    }
    return found;
  }

  private double exactTicksAt(long cycle) {
    return baseTicks + (cycle - baseCycle) * ticksPerCycle;
  }
}
