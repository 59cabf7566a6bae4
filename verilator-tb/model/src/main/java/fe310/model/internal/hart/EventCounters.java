package fe310.model.internal.hart;

import fe310.model.internal.isa.Op;

/** The two event counters, under the numbers that their registers have. */
public record EventCounters(EventCounter third, EventCounter fourth) {
  /** The one that a CSR belongs to, whose number ends in 3 or 4. */
  EventCounter of(int csrNumber) {
    return csrNumber % 32 == 3 ? third : fourth;
  }

  void reset() {
    third.reset();
    fourth.reset();
  }

  /** Whether either has ever been set to events that the model does not count. */
  public boolean haveMissedEvents() {
    return third.hasFollowedPipeline || fourth.hasFollowedPipeline;
  }

  boolean countInstructions() {
    return third.countsInstructions() || fourth.countsInstructions();
  }

  /** Runs a step, and counts it if it retires. */
  void count(Step step, Executor executor) {
    Op op = step.op();
    third.begin(op);
    fourth.begin(op);
    executor.run(step);
    third.retire();
    fourth.retire();
  }

  void trapTaken() {
    third.trapTaken();
    fourth.trapTaken();
  }
}
