package fe310.hdl;

import fe310.hdl.netlist.Net;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/** Finds a module's ports by name, for a parent that wires children of classes it does not know. */
public final class Ports {
  private Ports() {}

  /**
   * Every port of a complete module by its Verilog name, as a {@link UInt}; and every outermost
   * bundle or vector of ports, as itself.
   */
  public static Map<String, Data> of(Module module) {
    ModuleBuilder builder = module.builder;
    var ports = new HashMap<String, Data>();
    builder.portNames.forEach(
        (node, name) -> {
          if (!builder.inheritedPorts.containsKey(node)) {
            ports.put(name, new UInt(node));
          }
        });
    for (Aggregate whole : builder.aggregates) {
      for (Data.Leaf leaf : whole.leaves()) {
        Net.Group group = leaf.signal().node.label.group();
        if (builder.portNames.containsKey(leaf.signal().node)
            && group != null
            && group.name().equals(whole.label().name())) {
          ports.putIfAbsent(group.name(), whole);
        }
      }
    }
    return Collections.unmodifiableMap(ports);
  }
}
