package fe310.sim;

/** A part of a test that runs beside the rest; see {@link Bench#fork}. */
public final class Driver {
  private final Bench<?> bench;
  private final Scheduler.Task task;

  Driver(Bench<?> bench, Scheduler.Task task) {
    this.bench = bench;
    this.task = task;
  }

  /** Whether its body has returned. */
  public boolean isDone() {
    return task.isDone();
  }

  /**
   * Steps until it is done, and returns how many cycles that took.
   *
   * @throws AssertionError if it takes more than {@code limit}
   */
  public int join(int limit) {
    return bench.stepUntil(this::isDone, limit, () -> "a driver is still running");
  }
}
