package fe310.model.internal.checker;

import fe310.model.internal.debug.DebugModule013Model;
import fe310.model.internal.debug.DebugModuleModel;
import fe310.model.internal.debug.DebugWindow;
import fe310.model.internal.debug.Tap;
import fe310.model.internal.hart.Lanes;

/**
 * The debug unit in lockstep. Its models follow the JTAG pins and the hart's accesses; the RTL says
 * when a request, and then its answer, has crossed between the two clocks.
 */
abstract class DebugChecker {
  static final String NAME = "debug";

  /** A crossing may have three flip-flops, and the hart may have the module for a cycle. */
  private static final int MOST_EDGES_TO_CROSS = 5;

  private enum Crossing {
    IDLE,
    REQUEST,
    ANSWER
  }

  private final DebugWindow module;
  private final Tap jtag;
  private final boolean exists;
  private final AccessHistory history;

  private Crossing crossing = Crossing.IDLE;
  private long requestDeadline;
  private int answerEdges;
  private boolean tdo;
  private boolean drivesTdo;

  DebugChecker(DebugWindow module, Tap jtag, AccessHistory history) {
    this.module = module;
    this.jtag = jtag;
    this.history = history;
    exists = !module.rom().isEmpty();
  }

  static DebugChecker of(DebugWindow module, AccessHistory history) {
    return module instanceof DebugModule013Model newer
        ? new DebugChecker013(newer, history)
        : new DebugChecker011((DebugModuleModel) module, history);
  }

  /** Takes an edge of the fast clock, after the access or the request that came with it. */
  abstract void takeEdge(long edge, boolean inReset);

  /** Whether the coming edge must be taken even if nothing else happens at it. */
  abstract boolean isDue();

  /** Whether a request may wait for as long as these levels last. */
  boolean mayHoldRequest(Levels levels) {
    return false;
  }

  void followServedRequest(Levels after, long cycle) {}

  abstract void followResets(Levels after, long cycle);

  abstract void predictLines(Levels levels);

  int read(int address) {
    return module.load(address & ~3);
  }

  void write(int address, int lanes, int data) {
    int first = (address & ~3) + Integer.numberOfTrailingZeros(lanes);
    module.store(first, Integer.bitCount(lanes), data >>> Lanes.shift(first));
  }

  /** Gives a request its time to cross, from this edge on. */
  void restartDeadline(long edge) {
    requestDeadline = edge + 1 + MOST_EDGES_TO_CROSS;
  }

  /** Call before the edge at which the levels become {@code after}. */
  void followRequest(Levels before, Levels after, long edge, long cycle) {
    if (before.get(Port.DEBUG_REQUESTS) != after.get(Port.DEBUG_REQUESTS)) {
      require(crossing == Crossing.REQUEST, "a request came that the debugger never made", cycle);
      requireRequestInTime(edge, cycle);
      jtag.perform();
      crossing = Crossing.ANSWER;
      answerEdges = 0;
      followServedRequest(after, cycle);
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
    followResets(after, cycle);
  }

  void predict(Levels levels) {
    levels.set(Port.JTAG_TDO_OE, drivesTdo);
    if (drivesTdo || !exists) {
      levels.set(Port.JTAG_TDO, tdo);
    }
    predictLines(levels);
  }

  private void takeRisingEdge(Levels before, Levels after, long edge, long cycle) {
    jtag.clock(after.isHigh(Port.JTAG_TMS), after.isHigh(Port.JTAG_TDI));
    if (before.get(Port.DEBUG_ANSWERS) != after.get(Port.DEBUG_ANSWERS)) {
      require(crossing == Crossing.ANSWER, "an answer came to no request", cycle);
      jtag.deliver();
      crossing = Crossing.IDLE;
    } else if (crossing == Crossing.ANSWER) {
      require(++answerEdges < MOST_EDGES_TO_CROSS, "an answer has not reached JTAG in time", cycle);
    } else if (crossing == Crossing.REQUEST && !mayHoldRequest(after)) {
      requireRequestInTime(edge, cycle);
    } else if (crossing == Crossing.IDLE && jtag.hasRequestInProgress()) {
      crossing = Crossing.REQUEST;
      restartDeadline(edge);
    }
  }

  private void requireRequestInTime(long edge, long cycle) {
    require(edge <= requestDeadline, "a request has not reached the debug module in time", cycle);
  }

  void require(boolean holds, String otherwise, long cycle) {
    if (!holds) {
      throw history.blame(NAME, otherwise, cycle, "", "");
    }
  }
}
