package fe310.sim.internal.lockstep;

import fe310.model.internal.checker.HartLines;
import fe310.model.internal.hart.Counters;
import fe310.model.internal.hart.Hart;
import fe310.model.internal.isa.Csr;

/** Keeps the model's clock with the RTL's, and checks {@code mcycle} and the end of each WFI. */
final class TimingCheck {
  /** How far the report of a reset's end may be from the first cycle that mcycle counts. */
  private static final int RESET_SKEW = 4;

  private final Hart hart;
  private final Counters counters;

  private long resetCycle;
  private boolean isFirstEvent;
  private boolean mustBeWoken;

  TimingCheck(Hart hart) {
    this.hart = hart;
    counters = hart.counters();
  }

  void reset(long cycle) {
    resetCycle = cycle;
    isFirstEvent = true;
    mustBeWoken = false;
  }

  /** Call before the model repeats the event, with its input lines set. */
  void check(RtlEvent rtl) {
    counters.waitUntil(rtl.cycle);
    if (isFirstEvent) {
      isFirstEvent = false;
      long elapsed = rtl.cycle - resetCycle;
      counters.setMcycle(Math.abs(rtl.mcycle - elapsed) <= RESET_SKEW ? rtl.mcycle : elapsed);
    }
    if (rtl.mcycle != counters.mcycle()) {
      throw new Mismatch(
          "mcycle has not counted the clock",
          Long.toUnsignedString(rtl.mcycle),
          Long.toUnsignedString(counters.mcycle()));
    }
    // A line may have ended the wait and fallen again.
    if (mustBeWoken && hart.isWaiting() && (rtl.linesSinceLastEvent & hart.csr(Csr.MIE)) == 0) {
      throw new Mismatch("the RTL left WFI with no enabled interrupt pending");
    }
  }

  /** Call after the model has repeated the event. */
  void noteWait() {
    mustBeWoken = hart.isWaiting();
  }

  /** Whether the hart is in a WFI that these lines do not end. */
  boolean sleepsThrough(int lines) {
    return mustBeWoken && (lines & (hart.csr(Csr.MIE) | HartLines.DEBUG)) == 0;
  }
}
