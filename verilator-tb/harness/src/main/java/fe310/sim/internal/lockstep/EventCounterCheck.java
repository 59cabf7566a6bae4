package fe310.sim.internal.lockstep;

import fe310.model.internal.hart.Event;
import fe310.model.internal.hart.EventCounter;
import fe310.model.internal.hart.EventCounters;
import fe310.model.internal.hart.Hart;
import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Feature;
import fe310.model.internal.isa.Instruction;
import fe310.model.internal.isa.Op;
import java.util.List;

/**
 * Follows an event counter through the pipeline's events, which the model cannot count. While it is
 * set to those it may gain up to one a cycle, and a read within that bound corrects the model.
 */
final class EventCounterCheck {
  private static final int HIGH_HALF = 0x80;
  private static final long LOW_BITS = 0xFFFF_FFFFL;

  private final Hart hart;
  private final EventCounter counter;
  private final int number;

  private long lastCycle;
  private boolean wasFollowingPipeline;

  /** The most by which the RTL may be ahead. */
  private long slack;

  // A half is lost when it was changed, or may have been carried into, without being seen.
  private boolean lowIsLost;
  private boolean highIsLost;

  private EventCounterCheck(Hart hart, EventCounter counter, int number) {
    this.hart = hart;
    this.counter = counter;
    this.number = number;
  }

  static List<EventCounterCheck> allOf(Hart hart) {
    EventCounters counters = hart.eventCounters();
    return hart.config().has(Feature.EVENT_COUNTERS)
        ? List.of(
            new EventCounterCheck(hart, counters.third(), 3),
            new EventCounterCheck(hart, counters.fourth(), 4))
        : List.of();
  }

  void reset() {
    wasFollowingPipeline = false;
    slack = 0;
    lowIsLost = false;
    highIsLost = false;
  }

  /** Call before the model repeats the event. */
  void follow(RtlEvent rtl) {
    // Events may still be on their way when the selector changes.
    if (counter.followsPipeline() || wasFollowingPipeline) {
      slack += rtl.cycle - lastCycle;
    }
    lastCycle = rtl.cycle;
    wasFollowingPipeline = counter.followsPipeline();
    if ((slack > 0 || lowIsLost || highIsLost) && rtl.kind == Event.Kind.RETIRED) {
      Instruction instruction = hart.decode(rtl.instruction);
      int csr = instruction.immediate();
      if (instruction.op().accessesCsr() && Csr.isCounter(csr) && csr % 32 == number) {
        followAccess(instruction, rtl.rdValue);
      }
    }
  }

  private void followAccess(Instruction instruction, int read) {
    boolean reads = instruction.rd() != 0;
    boolean replaces = instruction.op() == Op.CSRRW || instruction.op() == Op.CSRRWI;
    if ((instruction.immediate() & HIGH_HALF) != 0) {
      if (reads && (highIsLost || mayHaveCarried())) {
        counter.write((long) read << 32 | (counter.value() & LOW_BITS));
      }
      highIsLost = mayHaveCarried() || (highIsLost && !reads && !replaces);
    } else if (reads) {
      adoptLowHalf(read);
    } else if (instruction.writesCsr()) {
      boolean losesLow = !replaces && (lowIsLost || slack > 0);
      highIsLost |= losesLow || mayHaveCarried();
      lowIsLost = losesLow;
      slack = 0;
    }
  }

  /** A value beyond the bound is left for the comparison to report. */
  private void adoptLowHalf(int read) {
    long gain = (read - counter.value()) & LOW_BITS;
    if (lowIsLost || gain <= slack) {
      counter.write(counter.value() + gain);
    }
    highIsLost |= lowIsLost || slack > LOW_BITS;
    lowIsLost = false;
    slack = 0;
  }

  private boolean mayHaveCarried() {
    return lowIsLost || (counter.value() & LOW_BITS) + slack > LOW_BITS;
  }
}
