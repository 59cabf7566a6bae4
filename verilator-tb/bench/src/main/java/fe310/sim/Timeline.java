package fe310.sim;

import fe310.sim.internal.verilator.NativeDesign;
import fe310.sim.internal.verilator.Port;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bench's clocks and its time, in picoseconds. Edges that coincide are evaluated as one. */
final class Timeline {
  private static final long HALF_NANOSECOND = 500;
  private static final long DEFAULT_PERIOD_NANOSECONDS = 10;

  private static final class Clock {
    /** Null where the module has no clock, and steps only pass time. */
    final @Nullable Port port;

    long halfPeriod;
    long nextEdge;
    boolean high;
    long risingEdges;

    Clock(@Nullable Port port) {
      this.port = port;
    }
  }

  private final NativeDesign design;
  private final boolean dumps;

  /** The main clock comes first. */
  private final List<Clock> clocks = new ArrayList<>();

  private long now;
  private long nextDump;
  private long cycle;
  private boolean unsettled = true;
  private boolean changedSinceDump = true;
  private boolean poweringUp = true;

  Timeline(NativeDesign design, @Nullable Port mainClock, boolean dumps) {
    this.design = design;
    this.dumps = dumps;
    clocks.add(new Clock(mainClock));
    setPeriod(clocks.get(0), DEFAULT_PERIOD_NANOSECONDS);
  }

  /** From now on assertions count, and so do cycles. */
  void endPowerUp() {
    design.forgive();
    poweringUp = false;
    cycle = 0;
  }

  long cycle() {
    return cycle;
  }

  boolean drives(Port port) {
    for (Clock clock : clocks) {
      if (port.equals(clock.port)) {
        return true;
      }
    }
    return false;
  }

  void drive(Port port, long periodNanoseconds) {
    if (!drives(port)) {
      clocks.removeIf(clock -> clock.port == null);
      clocks.add(new Clock(port));
    }
    setPeriod(clockOf(port), periodNanoseconds);
  }

  void inputChanged() {
    unsettled = true;
    changedSinceDump = true;
  }

  void settle() {
    if (unsettled) {
      evaluate();
    }
  }

  void step(long edges) {
    step(clocks.get(0), edges);
  }

  void step(Port clock, long edges) {
    step(clockOf(clock), edges);
  }

  private void step(Clock clock, long edges) {
    long goal = clock.risingEdges + edges;
    while (clock.risingEdges < goal) {
      nextEdge();
    }
  }

  /** Gives every clock at least that many rising edges, and ends on one of the main clock. */
  void stepAll(int edges) {
    clocks.forEach(clock -> step(clock, edges));
    step(1);
  }

  private void nextEdge() {
    if (dumps && changedSinceDump) {
      settle();
      dump();
    }
    now = Long.MAX_VALUE;
    for (Clock clock : clocks) {
      now = Math.min(now, clock.nextEdge);
    }
    for (Clock clock : clocks) {
      if (clock.nextEdge == now) {
        toggle(clock);
      }
    }
    evaluate();
  }

  private void toggle(Clock clock) {
    clock.high = !clock.high;
    clock.nextEdge += clock.halfPeriod;
    if (clock.port != null) {
      clock.port.set(clock.high ? 1 : 0);
    }
    if (clock.high) {
      clock.risingEdges++;
      cycle += clock.equals(clocks.get(0)) ? 1 : 0;
    }
    changedSinceDump = true;
  }

  private void evaluate() {
    unsettled = false;
    if (!design.eval() && !poweringUp) {
      throw design.failure(cycle);
    }
  }

  /** Shows the present values in the waveform, along with the pokes since the last edge. */
  void dump() {
    if (dumps) {
      nextDump = Math.max(nextDump, now);
      design.dump(nextDump++);
      changedSinceDump = false;
    }
  }

  private void setPeriod(Clock clock, long nanoseconds) {
    clock.halfPeriod = nanoseconds * HALF_NANOSECOND;
    clock.nextEdge = now + clock.halfPeriod;
  }

  private Clock clockOf(Port port) {
    return clocks.stream().filter(clock -> port.equals(clock.port)).findFirst().orElseThrow();
  }
}
