package fe310.sim.internal.coverage;

import java.util.Locale;

/** So many things reached, of so many. */
public record Tally(long reached, long total) {
  static final Tally NONE = new Tally(0, 0);

  Tally plus(Tally other) {
    return new Tally(reached + other.reached, total + other.total);
  }

  /** Rounded down to a tenth, so that 100 means all. */
  public double percent() {
    return total == 0 ? 100 : Math.floorDiv(1000 * reached, total) / 10.0;
  }

  @Override
  public String toString() {
    return total == 0
        ? "-"
        : String.format(Locale.ROOT, "%d/%d (%.1f%%)", reached, total, percent());
  }
}
