package fe310.model.internal.checker;

import fe310.model.internal.debug.DebugModule013Model;
import fe310.model.internal.debug.Jtag013Model;

/** Debug 0.13 in lockstep. Its halt request and its reset of the chip are predicted exactly. */
final class DebugChecker013 extends DebugChecker {
  private final DebugModule013Model module;

  DebugChecker013(DebugModule013Model module, AccessHistory history) {
    super(module, new Jtag013Model(module), history);
    this.module = module;
  }

  @Override
  void takeEdge(long edge, boolean inReset) {
    module.tick();
  }

  @Override
  boolean isDue() {
    return module.isDue();
  }

  /** The core's reset is a compared level, so this is the models' too. */
  @Override
  void followResets(Levels after, long cycle) {
    module.setCoreReset(after.isHigh(Port.CORE_RESET));
  }

  @Override
  void predictLines(Levels levels) {
    levels.set(Port.DEBUG_INTERRUPT, module.asksForHalt());
    levels.set(Port.DEBUGGER_RESET, module.resetsChip());
  }
}
