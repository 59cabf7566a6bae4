package fe310.hdl.internal.check;

import fe310.hdl.DesignException;
import fe310.hdl.internal.check.FlatGraph.Vertex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Refuses a net that depends on itself within a cycle, through any depth of hierarchy. */
final class LoopCheck {
  private LoopCheck() {}

  /** The vertices that hold no state, each after those that it reads. */
  static Set<Vertex> inOrder(FlatGraph graph) {
    Set<Vertex> done = new LinkedHashSet<>();
    Set<Vertex> open = new HashSet<>();
    // An explicit stack, as a chain of logic may be deeper than the Java one.
    List<Vertex> trail = new ArrayList<>();
    List<Iterator<Vertex>> pending = new ArrayList<>(List.of(graph.vertices.iterator()));
    while (!pending.isEmpty()) {
      Iterator<Vertex> inputs = pending.get(pending.size() - 1);
      if (!inputs.hasNext()) {
        pending.remove(pending.size() - 1);
        if (!trail.isEmpty()) {
          done.add(trail.remove(trail.size() - 1));
        }
        continue;
      }
      Vertex next = inputs.next();
      if (next.clock == null && !done.contains(next)) {
        if (!open.add(next)) {
          throw loop(trail.subList(trail.indexOf(next), trail.size()));
        }
        trail.add(next);
        pending.add(next.inputs.iterator());
      }
    }
    return done;
  }

  private static DesignException loop(List<Vertex> trail) {
    Vertex first = trail.get(0);
    var flow = new ArrayList<>(trail);
    Collections.reverse(flow);
    String steps =
        flow.stream()
            .map(step -> "\n    -> " + step.name + " (" + step.source + ")")
            .collect(Collectors.joining());
    return new DesignException(
        first.source,
        "'" + first.name + "' depends on itself within a cycle:" + steps,
        "put a register in the loop; if only other bits of the signal are meant, make them signals of their own");
  }
}
