package fe310.sim.internal.verilator;

import fe310.hdl.internal.Reads;
import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Netlist;
import fe310.hdl.netlist.Op;
import java.util.ArrayList;

/**
 * Verilator 5.006 can miscompute logic on values of over 64 bits. Where its substitution pass finds
 * a wide comparison constant, {@code {x, a != b}} comes out as 1, without {@code x}.
 */
final class WideValues {
  static final String SAFE_FLAG = "-fno-subst";

  private WideValues() {}

  /** Whether any operator does more with such a value than pass it on. */
  static boolean areComputedIn(Netlist netlist) {
    var values = new ArrayList<Expr>();
    for (ModuleDef module : netlist.modules()) {
      module.logic().forEach(logic -> Reads.forEachValue(logic.body(), values::add));
      module.properties().forEach(property -> values.add(property.condition()));
    }
    return values.stream().anyMatch(WideValues::isComputed);
  }

  private static boolean isComputed(Expr value) {
    return value instanceof Expr.Apply apply
        && apply.operands().stream()
            .anyMatch(
                operand ->
                    (apply.op() != Op.CONCAT && operand.width() > Long.SIZE)
                        || isComputed(operand));
  }
}
