package fe310.sim.internal.engine;

import fe310.hdl.internal.check.Influence;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Net;
import fe310.hdl.netlist.Netlist;
import fe310.tools.internal.Templates;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The Verilog module through which {@link IcarusEngine} works a design. It reads commands of four
 * words from standard input: a letter, the number of a signal, an address, and a value in hex.
 */
final class IcarusBench {
  /** A $ is legal in Verilog names but never in a design's, so ours cannot clash. */
  static final String NAME = "fe310$bench";

  /** Starts each line that is for the engine, and not the design's own. */
  static final String MARK = "<fe310$reply>";

  static final String STOPPED = "stopped";
  static final String WAVEFORM = "waveform.fst";

  /** A check as the language writes it: the condition of its failure, and its message. */
  private static final Pattern CHECK =
      Pattern.compile(
          "(?m)^ {4}if \\(([^;]*)\\) begin\n( {6}\\$display\\(\"FAILURE .*\n) {6}`ifdef VERILATOR .*");

  /** The numbers of the inputs and pads, and of all that can be read, by name or path. */
  final Map<String, Integer> driven = new LinkedHashMap<>();

  final Map<String, Integer> read = new LinkedHashMap<>();

  private final ModuleDef top;
  private final Set<String> clocks;
  private final StringBuilder reads = new StringBuilder();

  IcarusBench(Netlist netlist, boolean withInside) {
    top = netlist.top();
    clocks = Influence.onClocks(netlist);
    top.ports().stream()
        .filter(port -> port.kind() != Net.Kind.OUTPUT)
        .forEach(port -> driven.put(port.name(), driven.size()));
    top.ports().forEach(port -> addRead(port.name(), ""));
    if (withInside) {
      netlist.forEachInstance(
          (path, module) -> {
            module.nets().forEach(net -> addRead(path + net.name(), ""));
            module.memories().forEach(memory -> addRead(path + memory.name(), "[address$]"));
          });
    }
  }

  private void addRead(String path, String index) {
    if (read.putIfAbsent(path, read.size()) == null) {
      reads.append(
          "          "
              + read.get(path)
              + ": $display(\""
              + MARK
              + "%b\", "
              + top.name()
              + "."
              + path
              + index
              + ");\n");
    }
  }

  String verilog() {
    var declarations = new StringBuilder();
    var sets = new StringBuilder();
    var connections = new ArrayList<String>();
    int widest = Long.SIZE;
    for (Net port : top.ports()) {
      Integer number = driven.get(port.name());
      if (number != null) {
        String range = "[" + (port.width() - 1) + ":0] ";
        String net = "in$" + number;
        // A change from x wakes the logic that reads an input, but on a clock it would be an edge.
        boolean isClock = port.name().equals("clk") || clocks.contains(port.name());
        declarations.append(
            "  reg " + range + net + (isClock ? " = 0;\n" : ";\n  initial " + net + " = 0;\n"));
        sets.append("          " + number + ": " + net + " = value$;\n");
        if (port.kind() == Net.Kind.INOUT) {
          declarations.append("  wire " + range + "pad$" + number + ";\n");
          declarations.append("  assign (weak0, weak1) pad$" + number + " = " + net + ";\n");
          net = "pad$" + number;
        }
        connections.add("." + port.name() + "(" + net + ")");
        widest = Math.max(widest, port.width());
      }
    }
    return Templates.render(
        "fe310/sim/icarus/bench.v.peb",
        Map.of(
            "name", NAME,
            "mark", MARK,
            "waveform", WAVEFORM,
            "top", top.name(),
            "declarations", declarations.toString(),
            "connections", String.join(", ", connections),
            "highestBit", String.valueOf(widest - 1),
            "sets", sets.toString(),
            "reads", reads.toString()));
  }

  /**
   * Makes a check fail on an unknown condition too. It is reported and does not end the process,
   * since one at power-up is forgiven.
   */
  static String withOwnChecks(String verilog) {
    return CHECK
        .matcher(verilog)
        .replaceAll(
            check ->
                Matcher.quoteReplacement(
                    "    if (("
                        + check.group(1)
                        + ") !== 1'b0) begin\n"
                        + check.group(2)
                        + "      $display(\""
                        + MARK
                        + STOPPED
                        + "\");"));
  }
}
