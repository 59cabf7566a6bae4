package fe310.sim.internal.run;

/**
 * How a run ended.
 *
 * @param message for standard error; empty if there is nothing to say
 */
record Outcome(int exitCode, String message) {
  static final int FAILED = 1;
  static final int DISAGREEMENT = 3;
  static final int NO_PROGRESS = 4;

  /** What a shell reports for a process that Ctrl-C ended. */
  static final int INTERRUPTED = 130;

  static final Outcome PASSED = new Outcome(0, "");
}
