package fe310.hdl.internal.spinal;

import fe310.hdl.internal.Reads;
import fe310.hdl.internal.names.Namespace;
import fe310.hdl.netlist.MemoryDef;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Net;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Locale;
import java.util.Map;

/** The lines that declare a module's nets and memories, and that own up to unread bits. */
final class Declarations {
  private static final int RANGE_COLUMNS = 9;

  private Declarations() {}

  /** The kind is {@code wire} or {@code reg}, and the end a comma, a semicolon or nothing. */
  static String net(Net net, String kind, String end) {
    var notes = new ArrayList<String>();
    if (!net.comment().isEmpty()) {
      notes.add(net.comment());
    }
    if (net.crossing() != null) {
      notes.add("clock crossing: " + net.crossing());
    }
    String direction =
        net.isPort() ? "%-7s".formatted(net.kind().name().toLowerCase(Locale.ROOT)) : "";
    return "  "
        + Text.attributes(net.attributes())
        + direction
        + "%-5s".formatted(kind)
        + padded(
            (net.signed() ? "signed " : "") + (net.width() == 1 ? "" : range(net.width() - 1, 0)))
        + net.name()
        + end
        + (notes.isEmpty() ? "" : " " + Text.comment(String.join("; ", notes)));
  }

  static String memory(MemoryDef memory, ModuleDef module) {
    String line =
        "  "
            + Text.attributes(memory.attributes())
            + "reg  "
            + padded(range(memory.width() - 1, 0))
            + memory.name()
            + " "
            + range(0, memory.depth() - 1)
            + ";";
    long clocks =
        module.logic().stream()
            .filter(
                logic ->
                    logic.clocking() != null
                        && Reads.byTarget(logic.body()).containsKey(memory.name()))
            .count();
    // Verilator objects to any variable with two clocks, though that is how dual-port RAM is
    // inferred.
    return clocks < 2
        ? line
        : "  // verilator lint_off MULTIDRIVEN\n" + line + "\n  // verilator lint_on MULTIDRIVEN";
  }

  /** Lint tools pass over a wire of this name, and so over all that only it reads. */
  static String unused(ModuleDef module, Namespace names) {
    Map<String, BitSet> read = Reads.bits(module);
    var parts = new ArrayList<String>();
    for (Net net : module.nets()) {
      if (net.mayBeUnused() && net.kind() != Net.Kind.OUTPUT) {
        BitSet bits = read.getOrDefault(net.name(), new BitSet());
        for (int high = bits.previousClearBit(net.width() - 1); high >= 0; ) {
          int low = bits.previousSetBit(high) + 1;
          parts.add(
              net.name()
                  + (high - low + 1 == net.width()
                      ? ""
                      : high == low ? "[" + low + "]" : range(high, low)));
          high = bits.previousClearBit(low - 1);
        }
      }
    }
    return parts.isEmpty()
        ? ""
        : "\n  // Not read, on purpose.\n  wire "
            + names.allocate("_unused")
            + " = &{1'b0, "
            + String.join(", ", parts)
            + "};\n";
  }

  private static String range(int left, int right) {
    return "[" + left + ":" + right + "]";
  }

  private static String padded(String type) {
    return type + " ".repeat(Math.max(type.endsWith(" ") ? 0 : 1, RANGE_COLUMNS - type.length()));
  }
}
