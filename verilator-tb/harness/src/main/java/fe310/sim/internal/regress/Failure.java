package fe310.sim.internal.regress;

/**
 * Why a trial failed.
 *
 * @param report what to tell the user; its first line is a summary
 */
public record Failure(Kind kind, String report) {
  /** What noticed it. */
  public enum Kind {
    /** A comparison or a hardware assertion. */
    WRONG,
    /** Only that the program did not get to its end. */
    TIMED_OUT
  }

  public String summary() {
    return report.lines().findFirst().orElse("");
  }
}
