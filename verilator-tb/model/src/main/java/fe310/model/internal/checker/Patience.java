package fe310.model.internal.checker;

/**
 * How long the bus may take over one access while nothing holds it up: enough edges of the core's
 * clock for any block, and then enough of {@code lfclk} for the always-on one.
 */
final class Patience {
  static final int MOST_FAST_EDGES = 256;
  static final int MOST_SLOW_EDGES = 16;

  private long since;
  private long lastEdge;
  private int slowEdges;

  void restart(long edge) {
    since = edge;
    slowEdges = 0;
  }

  boolean hasFastEdgesLeft(long edge) {
    return edge - since <= MOST_FAST_EDGES;
  }

  /** Call at each rising edge of {@code lfclk}. One counts only if the core's clock runs too. */
  boolean runsOut(long edge) {
    boolean clockRuns = edge > lastEdge;
    lastEdge = edge;
    return clockRuns && !hasFastEdgesLeft(edge) && ++slowEdges > MOST_SLOW_EDGES;
  }
}
