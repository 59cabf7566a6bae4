package fe310.hdl.internal;

import fe310.hdl.netlist.Clocking;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Net;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The clock domains of a SpinalHDL component. It is a black box, but SpinalHDL names and writes
 * each domain alike, so its Verilog tells which ports clock and reset its registers.
 */
public final class SpinalClocks {
  private static final String BOX = "fe310.hdl.SpinalBox";
  private static final Pattern EDGE = Pattern.compile("always @\\((pos|neg)edge (\\w+)( or )?");

  private SpinalClocks() {}

  /** By the names of the module's inputs; empty for any other kind of module. */
  public static List<Clocking> of(ModuleDef module) {
    if (!module.javaClass().equals(BOX)) {
      return List.of();
    }
    return EDGE.matcher(module.files().getOrDefault(module.name() + ".v", ""))
        .results()
        .filter(edge -> hasInput(module, edge.group(2)))
        .map(edge -> clocking(module, edge))
        .distinct()
        .toList();
  }

  private static Clocking clocking(ModuleDef module, MatchResult edge) {
    String clock = edge.group(2);
    return new Clocking(
        clock, edge.group(1).equals("neg"), resetOf(module, clock, edge.group(3) != null));
  }

  private static Clocking.@Nullable Reset resetOf(ModuleDef module, String clock, boolean async) {
    if (!clock.endsWith("clk")) {
      return null;
    }
    String high = clock.replaceFirst("clk$", "reset");
    String low = high + "n";
    if (hasInput(module, high)) {
      return new Clocking.Reset(high, async, false);
    }
    return hasInput(module, low) ? new Clocking.Reset(low, async, true) : null;
  }

  private static boolean hasInput(ModuleDef module, String name) {
    return module.net(name).filter(net -> net.kind() == Net.Kind.INPUT).isPresent();
  }
}
