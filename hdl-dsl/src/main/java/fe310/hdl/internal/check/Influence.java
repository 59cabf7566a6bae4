package fe310.hdl.internal.check;

import fe310.hdl.internal.check.FlatGraph.Vertex;
import fe310.hdl.netlist.Net;
import fe310.hdl.netlist.Netlist;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells the nets that can affect a design's outputs from those that synthesis would remove. */
public final class Influence {
  private Influence() {}

  /** The full names of the nets that clock some state, or reach such a clock within a cycle. */
  public static Set<String> onClocks(Netlist netlist) {
    var pending = new ArrayDeque<Vertex>();
    new FlatGraph(netlist.modules())
        .vertices.stream().map(state -> state.clock).filter(Objects::nonNull).forEach(pending::add);
    Set<Vertex> reached = new HashSet<>();
    while (!pending.isEmpty()) {
      Vertex vertex = pending.remove();
      if (reached.add(vertex) && vertex.clock == null) {
        pending.addAll(vertex.inputs);
      }
    }
    return reached.stream().map(vertex -> vertex.name).collect(Collectors.toSet());
  }

  /** The full names of the nets and memories from which some path leads to an output of the top. */
  public static Set<String> onOutputs(Netlist netlist) {
    Set<String> outputs =
        netlist.top().ports().stream()
            .filter(port -> port.kind() == Net.Kind.OUTPUT)
            .map(Net::name)
            .collect(Collectors.toSet());
    var pending =
        new ArrayDeque<>(
            new FlatGraph(netlist.modules())
                .vertices.stream().filter(vertex -> outputs.contains(vertex.name)).toList());
    Set<Vertex> reached = new HashSet<>();
    while (!pending.isEmpty()) {
      Vertex vertex = pending.remove();
      if (reached.add(vertex)) {
        pending.addAll(vertex.inputs);
        if (vertex.clock != null) {
          pending.add(vertex.clock);
        }
        if (vertex.reset != null) {
          pending.add(vertex.reset);
        }
      }
    }
    return reached.stream().map(vertex -> vertex.name).collect(Collectors.toSet());
  }
}
