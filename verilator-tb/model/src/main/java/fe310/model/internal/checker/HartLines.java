package fe310.model.internal.checker;

/** The hart's interrupt lines over the last few edges, since its pipeline sees them late. */
public final class HartLines {
  /** The debug interrupt; the other lines have their places in {@code mip}. */
  public static final int DEBUG = 1 << 31;

  private static final int MSIP = 1 << 3;
  private static final int MTIP = 1 << 7;
  private static final int MEIP = 1 << 11;

  /** More changes than fit into the deepest look back, at one an edge. */
  private static final int LENGTH = 8;

  private final long[] edges = new long[LENGTH];
  private final int[] values = new int[LENGTH];
  private int latest;
  private int risen;

  HartLines() {}

  void follow(long edge, Levels levels) {
    int value = levels.isHigh(Port.DEBUG_INTERRUPT) ? DEBUG : 0;
    // In reset mip stays 0.
    if (!levels.isHigh(Port.CORE_RESET)) {
      value |=
          levels.get(Port.SOFTWARE_INTERRUPT) * MSIP
              | levels.get(Port.TIMER_INTERRUPT) * MTIP
              | levels.get(Port.EXTERNAL_INTERRUPT) * MEIP;
    }
    if (value != values[latest]) {
      latest = edge == edges[latest] ? latest : (latest + 1) % LENGTH;
      edges[latest] = edge;
      values[latest] = value;
      risen |= value;
    }
  }

  /** Returns what the hart has after one of the last few edges: {@code mip} is one edge late. */
  public int seenByHart(long edge) {
    return edges[latest] < edge
        ? values[latest]
        : (after(edge) & DEBUG) | (after(edge - 1) & ~DEBUG);
  }

  private int after(long edge) {
    int index = latest;
    for (int back = 1; back < LENGTH && edges[index] > edge; back++) {
      index = (index + LENGTH - 1) % LENGTH;
    }
    return values[index];
  }

  /** Returns each line that has been high since the last call, which named an earlier edge. */
  public int highSinceLastCall(long edge) {
    int high = risen;
    risen = values[latest];
    for (long back = edge; back < edges[latest]; back++) {
      risen |= after(back);
    }
    return high;
  }
}
