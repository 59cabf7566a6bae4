package fe310.hdl.internal.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The assignments to one signal. */
public final class Drivers {
  private final List<Assignment> all = new ArrayList<>();

  /** Those that still have an effect, by their lowest bit and then in order. */
  private final NavigableMap<Integer, List<Assignment>> byLow = new TreeMap<>();

  /** Adds one, and marks and returns those that it leaves without effect. */
  public List<Assignment> add(Assignment next) {
    var replaced = new ArrayList<Assignment>();
    for (List<Assignment> earlier : byLow.subMap(next.low, next.high() + 1).values()) {
      // A block is written in one go, so all that it holds so far is at the end.
      for (int i = earlier.size() - 1; i >= 0 && next.block.encloses(earlier.get(i).block); i--) {
        if (earlier.get(i).high() <= next.high()) {
          earlier.get(i).replaced = true;
          replaced.add(earlier.remove(i));
        }
      }
    }
    byLow.computeIfAbsent(next.low, unused -> new ArrayList<>()).add(next);
    all.add(next);
    return replaced;
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  public List<Assignment> effective() {
    return all.stream().filter(assignment -> !assignment.replaced).toList();
  }
}
