package fe310.model.internal.checker;

import fe310.model.internal.debug.DebugModuleModel;
import fe310.model.internal.debug.JtagModel;
import fe310.model.internal.hart.Lanes;

/**
 * The debug unit in lockstep. Its models follow the JTAG pins and the hart's accesses; the RTL says
 * when a request, and then its answer, has crossed between the two clocks.
 */
final class DebugChecker {
  static final String NAME = "debug";

  /** A crossing may have three flip-flops, and the hart may have the module for a cycle. */
  private static final int MOST_EDGES_TO_CROSS = 5;

  private enum Crossing {
    IDLE,
    REQUEST,
    ANSWER
  }

  private final DebugModuleModel module;
  private final JtagModel jtag;
  private final boolean exists;
  private final AccessHistory history;

  private Crossing crossing = Crossing.IDLE;
  private long requestDeadline;
  private int answerEdges;
  private boolean tdo;
  private boolean drivesTdo;
  private boolean hasServedDebugger;

  /** A debugger's reset may ask for a halt, which holds the interrupt high until it is taken. */
  private boolean mayBeHalting;

  /** An empty ROM stands for a chip with no debug unit. */
  DebugChecker(int[] rom, AccessHistory history) {
    this.history = history;
    exists = rom.length > 0;
    module = new DebugModuleModel(rom);
    jtag = new JtagModel(module);
  }

  int read(int address) {
    return module.load(address & ~3);
  }

  void write(int address, int lanes, int data) {
    int first = (address & ~3) + Integer.numberOfTrailingZeros(lanes);
    module.store(first, Integer.bitCount(lanes), data >>> Lanes.shift(first));
  }

  /** Takes an edge of the fast clock in reset, through which a request waits. */
  void reset(long edge) {
    module.reset();
    requestDeadline = edge + 1 + MOST_EDGES_TO_CROSS;
    mayBeHalting = hasServedDebugger;
  }

  /** Call before the edge at which the levels become {@code after}. */
  void followRequest(Levels before, Levels after, long edge, long cycle) {
    if (before.get(Port.DEBUG_REQUESTS) != after.get(Port.DEBUG_REQUESTS)) {
      require(crossing == Crossing.REQUEST, "a request came that the debugger never made", cycle);
      requireRequestInTime(edge, cycle);
      jtag.perform();
      crossing = Crossing.ANSWER;
      answerEdges = 0;
      hasServedDebugger = true;
      require(
          !module.takeResetRequest()
              || after.isHigh(Port.DEBUGGER_RESET)
              || after.isHigh(Port.CORE_RESET),
          "a write of dmcontrol did not reset the chip",
          cycle);
    }
  }

  /** Follows the JTAG side from {@code before} to {@code after}. */
  void followPins(Levels before, Levels after, long edge, long cycle) {
    boolean rises = after.get(Port.JTAG_TCK) > before.get(Port.JTAG_TCK);
    if (rises && exists) {
      takeRisingEdge(before, after, edge, cycle);
    } else if (after.get(Port.JTAG_TCK) < before.get(Port.JTAG_TCK)) {
      tdo = jtag.tdo();
      drivesTdo = jtag.drivesTdo();
    }
    if (after.isHigh(Port.DEBUGGER_RESET)) {
      require(hasServedDebugger, "it reset the chip, but no debugger has reached it", cycle);
      mayBeHalting = true;
    }
    mayBeHalting &= after.isHigh(Port.DEBUG_INTERRUPT) || after.isHigh(Port.CORE_RESET);
  }

  void predict(Levels levels) {
    levels.set(Port.JTAG_TDO_OE, drivesTdo);
    if (drivesTdo || !exists) {
      levels.set(Port.JTAG_TDO, tdo);
    }
    if (module.interrupt() || !mayBeHalting) {
      levels.set(Port.DEBUG_INTERRUPT, module.interrupt());
    }
  }

  private void takeRisingEdge(Levels before, Levels after, long edge, long cycle) {
    jtag.clock(after.isHigh(Port.JTAG_TMS), after.isHigh(Port.JTAG_TDI));
    if (before.get(Port.DEBUG_ANSWERS) != after.get(Port.DEBUG_ANSWERS)) {
      require(crossing == Crossing.ANSWER, "an answer came to no request", cycle);
      jtag.deliver();
      crossing = Crossing.IDLE;
    } else if (crossing == Crossing.ANSWER) {
      require(++answerEdges < MOST_EDGES_TO_CROSS, "an answer has not reached JTAG in time", cycle);
    } else if (crossing == Crossing.REQUEST && !after.isHigh(Port.CORE_RESET)) {
      requireRequestInTime(edge, cycle);
    } else if (crossing == Crossing.IDLE && jtag.hasRequestInProgress()) {
      crossing = Crossing.REQUEST;
      requestDeadline = edge + 1 + MOST_EDGES_TO_CROSS;
    }
  }

  private void requireRequestInTime(long edge, long cycle) {
    require(edge <= requestDeadline, "a request has not reached the debug module in time", cycle);
  }

  private void require(boolean holds, String otherwise, long cycle) {
    if (!holds) {
      throw history.blame(NAME, otherwise, cycle, "", "");
    }
  }
}
