package fe310.hdl.internal.check;

import fe310.hdl.DesignException;
import fe310.hdl.internal.check.FlatGraph.Vertex;
import fe310.hdl.netlist.Clocks;
import fe310.hdl.netlist.ModuleDef;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds each register's clock, and refuses a path between two clocks that nobody declared safe. The
 * top's inputs and a black box's outputs belong to no clock. Asynchronous resets are not traced.
 */
public final class ClockAnalysis {
  /** A clock that a value may come from, and the wire that declared it safe on the way, if any. */
  private record Arrival(Vertex clock, @Nullable Vertex through) {}

  /** For each net, one register that stands for each kind of arrival. */
  private final Map<Vertex, Map<Arrival, Vertex>> arrivals = new HashMap<>();

  private final Map<Arrival, List<Vertex>> sources = new HashMap<>();
  private final Set<Clocks.Crossing> crossings = new LinkedHashSet<>();

  private ClockAnalysis() {}

  /** Takes the modules of a netlist. Also refuses a combinational loop. */
  public static Clocks of(List<ModuleDef> modules) {
    return new ClockAnalysis().run(new FlatGraph(modules));
  }

  private Clocks run(FlatGraph graph) {
    for (Vertex wire : LoopCheck.inOrder(graph)) {
      arrivals.put(wire, reaching(wire));
    }
    Map<String, Clocks.Domain> domains = new LinkedHashMap<>();
    for (Vertex state : graph.vertices) {
      if (state.clock != null) {
        Vertex clock = state.clock.origin();
        domains.put(
            domains.containsKey(state.name)
                ? state.name
                    + "@"
                    + state.clock.name.substring(state.clock.name.lastIndexOf('.') + 1)
                : state.name,
            new Clocks.Domain(clock.name, state.reset == null ? null : state.reset.origin().name));
        reaching(state).forEach((arrival, from) -> judge(arrival, from, state, clock));
      }
    }
    return new Clocks(Collections.unmodifiableMap(domains), List.copyOf(crossings));
  }

  private Map<Arrival, Vertex> reaching(Vertex vertex) {
    Map<Arrival, Vertex> found = new LinkedHashMap<>();
    for (Vertex input : vertex.inputs) {
      Map<Arrival, Vertex> behind =
          input.clock == null
              ? arrivals.getOrDefault(input, Map.of())
              : Map.of(new Arrival(input.clock.origin(), null), input);
      behind.forEach(
          (arrival, from) -> {
            boolean declaredHere = vertex.crossing != null && arrival.through == null;
            found.putIfAbsent(declaredHere ? new Arrival(arrival.clock, vertex) : arrival, from);
          });
    }
    return found;
  }

  private void judge(Arrival arrival, Vertex from, Vertex to, Vertex clock) {
    if (arrival.clock == clock) {
      return;
    }
    Vertex through = arrival.through;
    if (through == null) {
      throw new DesignException(
          to.source,
          "'"
              + to.name
              + "', clocked by "
              + clock.name
              + ", samples '"
              + from.name
              + "' ("
              + from.source
              + "), clocked by "
              + arrival.clock.name
              + ", with no synchroniser",
          "pass it through a synchroniser, whose first register says crossing(\"why this is safe\")");
    }
    for (Vertex source : sources.computeIfAbsent(arrival, ClockAnalysis::sourcesOf)) {
      crossings.add(
          new Clocks.Crossing(
              source.name,
              arrival.clock.name,
              through.name,
              clock.name,
              Objects.requireNonNull(through.crossing),
              through.source));
    }
  }

  /** Every register whose value is first declared safe where this arrival was. */
  private static List<Vertex> sourcesOf(Arrival arrival) {
    var sources = new ArrayList<Vertex>();
    Set<Vertex> seen = new HashSet<>();
    var pending = new ArrayDeque<>(Objects.requireNonNull(arrival.through).inputs);
    while (!pending.isEmpty()) {
      Vertex vertex = pending.remove();
      if (!seen.add(vertex)) {
        continue;
      }
      if (vertex.clock == null && vertex.crossing == null) {
        pending.addAll(vertex.inputs);
      } else if (vertex.clock != null && vertex.clock.origin() == arrival.clock) {
        sources.add(vertex);
      }
    }
    return sources;
  }
}
