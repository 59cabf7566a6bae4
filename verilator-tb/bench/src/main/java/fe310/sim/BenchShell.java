package fe310.sim;

import fe310.hdl.Design;
import fe310.hdl.Module;
import fe310.hdl.internal.names.Namespace;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Net;
import fe310.hdl.netlist.Netlist;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A module around the top, for ports that Verilator cannot give a bench as they are: pads, and
 * names that mean something else in the C++ that it writes. Most designs need none.
 */
final class BenchShell {
  /** Macros and types mostly start with a capital or an underscore, and long names are hashed. */
  private static final Pattern ORDINARY =
      Pattern.compile("(?=.{1,100}$)[a-z][A-Za-z0-9]*+(?:_[A-Za-z0-9]++)*+");

  /** The others: members of Verilator's classes, and macros and types of the C library. */
  private static final Pattern TAKEN =
      Pattern.compile(
          "name|eval(?:_step|_end_step)?|trace(?:Config|BaseModel)?|contextp|rootp|threads|hierName|modelName"
              + "|eventsPending|nextTimeSlot|prepareClone|atClone|std|fe310|errno|std(?:in|out|err)|linux|unix|i386"
              + "|math_errhandling|sched_priority|(?:vl|m_|sa_|si_|sigev_|st_|d_fileno).*|.*_t");

  /** Verilator's own names for what lies around the top. */
  private static final Set<String> OUTER_NAMES = Set.of("TOP", "Vtop");

  private final ModuleDef top;
  private final String shellName;
  private final Map<String, String> driven = new HashMap<>();
  private final Map<String, String> read = new HashMap<>();

  BenchShell(Netlist netlist) {
    top = netlist.top();
    var names = new Namespace();
    netlist.modules().forEach(module -> names.reserve(module.name()));
    top.ports().forEach(port -> names.reserve(port.name()));
    shellName = names.allocate(top.name() + "_bench");
    List<Net> ports = top.ports();
    for (int i = 0; i < ports.size(); i++) {
      String name = ports.get(i).name();
      boolean isPad = ports.get(i).kind() == Net.Kind.INOUT;
      if (isPad
          || !ORDINARY.matcher(name).matches()
          || TAKEN.matcher(name).matches()
          || name.equals(top.name())) {
        // A $ is legal in Verilog names but never in a design's, so these cannot clash.
        driven.put(name, "port$" + i);
        read.put(name, (isPad ? "level$" : "port$") + i);
      }
    }
  }

  /** The simulator's port through which a bench drives one of the design's. */
  String driven(String port) {
    return driven.getOrDefault(port, port);
  }

  /** The simulator's port that shows one of the design's. */
  String read(String port) {
    return read.getOrDefault(port, port);
  }

  /** What the simulator puts in front of a path below the design's top. */
  String scope() {
    return isNeeded() ? shellName + ".dut$." : top.name() + ".";
  }

  private boolean isNeeded() {
    return !driven.isEmpty() || OUTER_NAMES.contains(top.name());
  }

  /** Ports that the design has gained since this was made pass through as they are. */
  <T extends Module> Design<T> around(Design<T> design) {
    if (!isNeeded()) {
      return design;
    }
    ModuleDef inner = design.netlist().top();
    var modules = new ArrayList<>(design.netlist().modules());
    modules.add(
        new ModuleDef(
            shellName,
            inner.javaClass(),
            "",
            inner.source(),
            true,
            Map.of(shellName + ".v", verilog(shellName, inner)),
            inner.ports(),
            List.of(),
            List.of(),
            List.of(),
            List.of()));
    return design.withNetlist(new Netlist(modules));
  }

  private String verilog(String name, ModuleDef inner) {
    var ports = new ArrayList<String>();
    var connections = new ArrayList<String>();
    var pads = new StringBuilder();
    for (Net port : inner.ports()) {
      String range = "[" + (port.width() - 1) + ":0] ";
      String outer = driven(port.name());
      ports.add(
          (port.kind() == Net.Kind.OUTPUT ? "output wire " : "input wire ")
              + (port.width() == 1 ? "" : range)
              + outer);
      if (port.kind() == Net.Kind.INOUT) {
        ports.add("output wire " + range + read(port.name()));
        outer = "pad$" + ports.size();
        pads.append("  wire " + range + outer + ";\n")
            .append("  assign (weak0, weak1) " + outer + " = " + driven(port.name()) + ";\n")
            .append("  assign " + read(port.name()) + " = " + outer + ";\n");
      }
      connections.add("." + port.name() + "(" + outer + ")");
    }
    return "`timescale 1ns/1ps\nmodule "
        + name
        + " (\n  "
        + String.join(",\n  ", ports)
        + "\n);\n"
        + pads
        + "  "
        + inner.name()
        + " dut$ (\n    "
        + String.join(",\n    ", connections)
        + "\n  );\nendmodule\n";
  }
}
