package fe310.sim;

import fe310.sim.internal.engine.Engine;
import fe310.sim.internal.engine.Wire;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A bench's clocks and its time, in picoseconds. Edges that coincide are evaluated as one. */
final class Timeline {
  private static final long HALF_NANOSECOND = 500;
  private static final long DEFAULT_PERIOD_NANOSECONDS = 10;

  /** Acts at each rising edge of one clock, unless the bench is resetting the design. */
  interface Listener {
    /** Null for the main clock. */
    @Nullable Wire clock();

    /** The test and its drivers have made their pokes, and this is what the edge will sample. */
    void beforeRise();

    void afterRise();

    default void reset() {}
  }

  private static final class Clock {
    /** Null where the module has no clock, and steps only pass time. */
    @Nullable Wire port;

    long halfPeriod;
    long nextEdge;
    boolean high;
    long risingEdges;

    Clock(@Nullable Wire port) {
      this.port = port;
    }
  }

  final Scheduler scheduler = new Scheduler();

  private final Engine design;
  private final @Nullable Consumer<String> printer;
  private final List<Listener> listeners = new ArrayList<>();
  private final boolean dumps;

  /** The main clock comes first. */
  private final List<Clock> clocks = new ArrayList<>();

  private long now;
  private long nextDump;
  private long cycle;
  private boolean unsettled = true;
  private boolean changedSinceDump = true;
  private boolean poweringUp = true;
  private boolean resetting;

  /** A design with no print statement has no printer. */
  Timeline(
      Engine design, @Nullable Wire mainClock, boolean dumps, @Nullable Consumer<String> printer) {
    this.printer = printer;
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

  boolean drives(Wire port) {
    for (Clock clock : clocks) {
      if (port.equals(clock.port)) {
        return true;
      }
    }
    return false;
  }

  void drive(Wire port, long periodNanoseconds) {
    Clock main = clocks.get(0);
    if (main.port == null) {
      main.port = port;
      main.high = false;
    } else if (!drives(port)) {
      clocks.add(new Clock(port));
    }
    setPeriod(clockOf(port), periodNanoseconds);
  }

  void listen(Listener listener) {
    listeners.add(listener);
  }

  void setResetting(boolean now) {
    resetting = now;
    listeners.forEach(Listener::reset);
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

  void step(Wire clock, long edges) {
    step(clockOf(clock), edges);
  }

  private void step(Clock clock, long edges) {
    long goal = clock.risingEdges + edges;
    if (scheduler.waitIfDriver(() -> clock.risingEdges >= goal)) {
      return;
    }
    while (clock.risingEdges < goal) {
      nextEdge();
    }
  }

  /** Gives every clock at least that many rising edges, and ends on one of the main clock. */
  void stepAll(int edges) {
    List.copyOf(clocks).forEach(clock -> step(clock, edges));
    step(1);
  }

  private void nextEdge() {
    scheduler.beforeEdge();
    settle();
    if (changedSinceDump) {
      dump();
    }
    long next = Long.MAX_VALUE;
    for (Clock clock : clocks) {
      next = Math.min(next, clock.nextEdge);
    }
    List<Listener> rising = listenersRisingAt(next);
    rising.forEach(Listener::beforeRise);
    now = next;
    for (Clock clock : clocks) {
      if (clock.nextEdge == now) {
        toggle(clock);
      }
    }
    evaluate();
    rising.forEach(Listener::afterRise);
    scheduler.afterEdge();
  }

  private List<Listener> listenersRisingAt(long time) {
    if (listeners.isEmpty() || resetting) {
      return List.of();
    }
    return listeners.stream()
        .filter(
            listener -> {
              Wire port = listener.clock();
              Clock clock = port == null ? clocks.get(0) : clockOf(port);
              return clock.nextEdge == time && !clock.high;
            })
        .toList();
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
    boolean runs = design.eval(now);
    if (printer != null) {
      design.takePrinted().forEach(printer);
    }
    if (!runs && !poweringUp) {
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

  private Clock clockOf(Wire port) {
    return clocks.stream().filter(clock -> port.equals(clock.port)).findFirst().orElseThrow();
  }
}
