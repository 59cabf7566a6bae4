package fe310.model.internal.checker;

import fe310.model.internal.debug.DebugModuleModel;
import fe310.model.internal.debug.JtagModel;

/** Debug 0.11 in lockstep. The RTL also says when a debugger resets the chip. */
final class DebugChecker011 extends DebugChecker {
  private final DebugModuleModel module;
  private boolean hasServedDebugger;

  /** A debugger's reset may ask for a halt, which holds the interrupt high until it is taken. */
  private boolean mayBeHalting;

  DebugChecker011(DebugModuleModel module, AccessHistory history) {
    super(module, new JtagModel(module), history);
    this.module = module;
  }

  @Override
  void takeEdge(long edge, boolean inReset) {
    if (inReset) {
      module.reset();
      restartDeadline(edge);
      mayBeHalting = hasServedDebugger;
    }
  }

  @Override
  boolean isDue() {
    return false;
  }

  @Override
  boolean mayHoldRequest(Levels levels) {
    return levels.isHigh(Port.CORE_RESET);
  }

  @Override
  void followServedRequest(Levels after, long cycle) {
    hasServedDebugger = true;
    require(
        !module.takeResetRequest()
            || after.isHigh(Port.DEBUGGER_RESET)
            || after.isHigh(Port.CORE_RESET),
        "a write of dmcontrol did not reset the chip",
        cycle);
  }

  @Override
  void followResets(Levels after, long cycle) {
    if (after.isHigh(Port.DEBUGGER_RESET)) {
      require(hasServedDebugger, "it reset the chip, but no debugger has reached it", cycle);
      mayBeHalting = true;
    }
    mayBeHalting &= after.isHigh(Port.DEBUG_INTERRUPT) || after.isHigh(Port.CORE_RESET);
  }

  @Override
  void predictLines(Levels levels) {
    if (module.interrupt() || !mayBeHalting) {
      levels.set(Port.DEBUG_INTERRUPT, module.interrupt());
    }
  }
}
