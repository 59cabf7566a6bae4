package fe310.tools.internal.structure;

import fe310.hdl.netlist.Clocks;
import fe310.hdl.netlist.Net;
import fe310.hdl.netlist.Netlist;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * Where the clocks of a design's registers and memories come from.
 *
 * @param ports the inputs that are clocks
 * @param inner the full names of the clocks that its own logic makes
 * @param ofResets for an input that directly resets registers, the input that clocks the first
 */
public record ClockInputs(Set<String> ports, Set<String> inner, Map<String, String> ofResets) {
  /** The clock of a module that names none. */
  public static final String MAIN = "clk";

  public static ClockInputs of(Netlist netlist) {
    Set<String> inputs = new LinkedHashSet<>();
    netlist.top().ports().stream()
        .filter(port -> port.kind() == Net.Kind.INPUT && port.width() == 1)
        .forEach(port -> inputs.add(port.name()));
    var found = new ClockInputs(new LinkedHashSet<>(), new LinkedHashSet<>(), new HashMap<>());
    for (Clocks.Domain domain : netlist.clocks().domains().values()) {
      boolean isPort = inputs.contains(domain.clock());
      (isPort ? found.ports : found.inner).add(domain.clock());
      if (isPort && domain.reset() != null) {
        found.ofResets.putIfAbsent(domain.reset(), domain.clock());
      }
    }
    return found;
  }
}
