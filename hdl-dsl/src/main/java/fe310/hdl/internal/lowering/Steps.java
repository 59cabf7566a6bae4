package fe310.hdl.internal.lowering;

import fe310.hdl.internal.draft.Assignment;
import fe310.hdl.internal.draft.Block;
import fe310.hdl.internal.draft.Branching;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Sorts assignments into the statements of one block: a lone assignment, or a {@code when} or
 * switch with all that it holds. An arm that was added late stays with the others, unless it would
 * then come before an earlier set of the same bits.
 */
final class Steps {
  /** An assignment, and the arms that are still to be entered to reach it. */
  record Placed(Assignment assignment, List<Block> path) {
    @Nullable Branching branching() {
      return path.isEmpty() ? null : path.get(0).branching;
    }

    Placed entered() {
      return new Placed(assignment, path.subList(1, path.size()));
    }
  }

  private final List<List<Placed>> steps = new ArrayList<>();
  private final Map<Branching, Integer> positions = new HashMap<>();

  /** For each signal or memory, its assignments by the position of their step. */
  private final Map<Object, NavigableMap<Integer, List<Assignment>>> sets = new HashMap<>();

  private Steps() {}

  static List<List<Placed>> of(List<Placed> placed) {
    var sorted = new Steps();
    placed.forEach(sorted::add);
    return sorted.steps;
  }

  private void add(Placed placed) {
    Assignment next = placed.assignment;
    Object target = next.write == null ? Objects.requireNonNull(next.target) : next.write.memory();
    var earlier = sets.computeIfAbsent(target, unused -> new TreeMap<>());
    Branching branching = placed.branching();
    Integer position = branching == null ? null : positions.get(branching);
    if (position == null
        || earlier.tailMap(position, false).values().stream()
            .flatMap(List::stream)
            .anyMatch(other -> other.low <= next.high() && next.low <= other.high())) {
      position = steps.size();
      steps.add(new ArrayList<>());
      if (branching != null) {
        positions.put(branching, position);
      }
    }
    steps.get(position).add(placed);
    earlier.computeIfAbsent(position, unused -> new ArrayList<>()).add(next);
  }
}
