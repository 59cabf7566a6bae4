package fe310.model.internal.hart;

/** The register file and the pc, and what every instruction does to them. */
final class Executor {
  final int[] x = new int[32];
  int pc;

  private final Counters counters;
  private long stopAt;

  Executor(Counters counters) {
    this.counters = counters;
  }

  /** Sets the count of retired instructions at which to stop. */
  void stopAt(long retired) {
    stopAt = retired;
  }

  void stopSooner(long instructions) {
    stopAt -= instructions;
  }

  long retired() {
    return counters.retired;
  }

  /** Whether the step is at the pc, and it is not yet time to stop. */
  boolean isNext(Step step) {
    return pc == step.pc() && !hasStopped();
  }

  boolean hasStopped() {
    return counters.retired >= stopAt;
  }

  /** A write to x0 is dropped. */
  void write(int register, int value) {
    if (register != 0) {
      x[register] = value;
    }
  }

  /** A step that throws a {@link Trap} has changed nothing. */
  void run(Step step) {
    int value = step.action().getAsInt();
    write(step.rd(), step.jumps() ? step.following() : value);
    pc = step.jumps() ? value : step.following();
    counters.retired++;
  }
}
