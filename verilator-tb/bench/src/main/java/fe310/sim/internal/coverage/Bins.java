package fe310.sim.internal.coverage;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Named situations that the tests should bring about, and which of them they have. */
public final class Bins {
  public final String title;

  private final Set<String> missed = new LinkedHashSet<>();
  private int declared;

  public Bins(String title) {
    this.title = title;
  }

  public void declare(String bin) {
    declared += missed.add(bin) ? 1 : 0;
  }

  /** A situation that was never declared counts for nothing. */
  public void hit(String bin) {
    missed.remove(bin);
  }

  public Tally tally() {
    return new Tally(declared - missed.size(), declared);
  }

  public List<String> missed() {
    return List.copyOf(missed);
  }
}
