package fe310.sim;

import fe310.hdl.netlist.Netlist;
import fe310.tools.internal.structure.ResetInputs;
import java.util.Map;
import java.util.Set;

/** What a bench must do to reset a design; see {@link ResetInputs}. */
final class BenchResets {
  final Map<String, Boolean> levels;
  final Set<String> clocks;
  final int edges;

  BenchResets(Netlist netlist) {
    var inputs = new ResetInputs(netlist);
    levels = inputs.levels();
    clocks = inputs.clocks();
    edges = inputs.edges();
  }
}
