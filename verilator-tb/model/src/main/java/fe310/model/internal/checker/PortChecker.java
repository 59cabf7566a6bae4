package fe310.model.internal.checker;

import java.util.Set;

/**
 * Moves the models through time, and requires that their outputs and interrupt lines equal the
 * chip's after every edge. The board logs only changes, so the chip's are always the last it
 * logged.
 */
final class PortChecker {
  private static final Levels OUTPUTS = Levels.of(Port.Role.OUTPUT);
  private static final Levels INTERRUPTS = Levels.of(Port.Role.INTERRUPT);
  private static final Set<Port> DEBUG_PORTS =
      Set.of(Port.JTAG_TDO, Port.JTAG_TDO_OE, Port.DEBUG_INTERRUPT, Port.DEBUGGER_RESET);

  private final ExactUncore chip;
  private final DebugChecker debug;
  private final OwnPorts own;
  private final AccessHistory history;
  private final Levels seen = new Levels();
  private final Levels predicted = new Levels();

  private boolean hasBegun;
  private boolean debugIsDue;
  private long stoppedCycles;
  private long pinChanges;
  private long interruptChanges;

  PortChecker(ExactUncore chip, DebugChecker debug, OwnPorts own, AccessHistory history) {
    this.own = own;
    this.chip = chip;
    this.debug = debug;
    this.history = history;
  }

  /** The levels that the board last logged. */
  Levels seen() {
    return seen;
  }

  /** Says how many of the board's cycles have had no clock edge. */
  void setStoppedCycles(long cycles) {
    stoppedCycles = cycles;
  }

  long edgeOf(long cycle) {
    return cycle - stoppedCycles;
  }

  long cycle() {
    return chip.now() + stoppedCycles;
  }

  /** Has the coming edge compared, because the hart writes to the debug module then. */
  void attendToDebug() {
    debugIsDue = true;
  }

  /** Takes the edges up to this one, over which the chip's levels have not changed. */
  void advanceTo(long edge) {
    for (long next = nextEvent(); next <= edge; next = nextEvent()) {
      takeEdge(next);
      compare();
    }
    chip.coastTo(edge);
  }

  /** Takes new levels, which the edge itself brought or which came after it. */
  void change(long edge, boolean byEdge, Levels levels) {
    advanceTo(byEdge ? edge - 1 : edge);
    long cycle = edge + stoppedCycles;
    if (byEdge) {
      debug.followRequest(seen, levels, edge, cycle);
      takeEdge(edge);
    }
    debug.followPins(seen, levels, edge, cycle);
    if (hasBegun) {
      pinChanges += levels.countDifferences(seen, OUTPUTS);
      interruptChanges += levels.countDifferences(seen, INTERRUPTS);
    }
    hasBegun = true;
    seen.copy(levels);
    chip.follow(seen);
    compare();
  }

  /** Takes a port of a user's block, which is compared with the levels that follow it. */
  void changeOwn(long edge, boolean byEdge, int number, long value) {
    advanceTo(byEdge ? edge - 1 : edge);
    own.change(number, value);
  }

  long pinChanges() {
    return pinChanges;
  }

  long interruptChanges() {
    return interruptChanges;
  }

  private long nextEvent() {
    return debugIsDue || debug.isDue() ? chip.now() + 1 : chip.nextEvent();
  }

  private void takeEdge(long edge) {
    debugIsDue = false;
    debug.takeEdge(edge, chip.isInReset());
    chip.takeEdge(edge);
  }

  private void compare() {
    predicted.copy(seen);
    chip.predict(predicted);
    debug.predict(predicted);
    Port port = seen.firstDifference(predicted);
    if (port != null) {
      throw disagreement(port);
    }
    own.compare(cycle());
  }

  private Disagreement disagreement(Port port) {
    int bit = Integer.numberOfTrailingZeros(seen.get(port) ^ predicted.get(port));
    String block = DEBUG_PORTS.contains(port) ? DebugChecker.NAME : chip.sourceOf(port, bit).name();
    String rtl = String.valueOf(seen.get(port) >>> bit & 1);
    String model = String.valueOf(predicted.get(port) >>> bit & 1);
    return history.blame(block, describe(block, port, bit) + " differs", cycle(), rtl, model);
  }

  private String describe(String block, Port port, int bit) {
    int word = Levels.PLIC_SOURCES.indexOf(port);
    if (word >= 0) {
      return "the interrupt line of PLIC source " + (Integer.SIZE * word + bit);
    } else if (port.role() == Port.Role.INTERRUPT) {
      return "the hart's " + port.toString().replace('_', ' ') + " line";
    } else if (port == Port.CORE_RESET) {
      return "the core's reset";
    } else if (port == Port.DEBUGGER_RESET) {
      return "its reset of the chip";
    }
    String pin = "the pin " + port + (port.width() == 1 ? "" : "[" + bit + "]");
    String signal = port.width() == Integer.SIZE ? history.names().signal(block, bit) : "";
    return signal.isEmpty() ? pin : pin + " (" + signal + ")";
  }
}
