package fe310.tools.internal.fpga;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The flat netlist that Yosys wrote, whose nets still have some of their names. */
final class MappedNetlist {
  /** A net, or one bit of a vector. */
  private static final Pattern ROUTED_NET = Pattern.compile("(.*?)(?:\\[(\\d+)])?");

  private final OpenFlow flow;
  private final JsonNode top;
  private final Map<Integer, List<String>> namesByBit = new HashMap<>();

  MappedNetlist(JsonNode yosysJson, String topModule, OpenFlow flow) {
    this.flow = flow;
    top = yosysJson.path("modules").path(topModule);
    for (var net : top.path("netnames").properties()) {
      for (JsonNode bit : net.getValue().path("bits")) {
        if (bit.isInt() && !net.getKey().startsWith("$")) {
          namesByBit.computeIfAbsent(bit.intValue(), unused -> new ArrayList<>()).add(net.getKey());
        }
      }
    }
  }

  Area area() {
    Map<String, Integer> cells = new HashMap<>();
    top.path("cells").forEach(cell -> cells.merge(cell.path("type").asText(), 1, Integer::sum));
    return flow.area(cells);
  }

  /** The full names of the design's signals that a routed net is, or is a bit of. */
  List<String> namesOfNet(String routedNet) {
    Matcher net = ROUTED_NET.matcher(flow.unbuffered(routedNet));
    if (!net.matches()) {
      return List.of();
    }
    int index = net.group(2) == null ? 0 : Integer.parseInt(net.group(2));
    return namesOf(top.path("netnames").path(net.group(1)).path("bits").path(index));
  }

  /** The same for what a flip-flop holds; none for another kind of cell. */
  List<String> namesOfFlipFlop(String cell) {
    return namesOf(top.path("cells").path(cell).path("connections").path("Q").path(0));
  }

  private List<String> namesOf(JsonNode bit) {
    return bit.isInt() ? namesByBit.getOrDefault(bit.intValue(), List.of()) : List.of();
  }
}
