package fe310.hdl.internal.spinal;

import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Net;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Whether Verilog takes a value as signed. The netlist's values have no sign, so where the sign
 * matters and this is not the one wanted, the value is cast. A constant is spelt to match its
 * fellows.
 */
final class Signs {
  private final Set<String> signedNets;

  Signs(ModuleDef module) {
    signedNets =
        module.nets().stream().filter(Net::signed).map(Net::name).collect(Collectors.toSet());
  }

  boolean isSigned(String net) {
    return signedNets.contains(net);
  }

  boolean isSigned(Expr value) {
    if (value instanceof Expr.Ref ref) {
      return isSigned(ref.net());
    }
    if (signedNets.isEmpty() || !(value instanceof Expr.Apply apply)) {
      return false;
    }
    List<Expr> operands = apply.operands();
    return switch (apply.op()) {
      // On one bit, these are written as the logical operators.
      case NOT, AND, OR -> apply.width() > 1 && allSigned(operands);
      case XOR, ADD, SUB -> allSigned(operands);
      case MUX -> allSigned(operands.subList(1, operands.size()));
      case SHL, SHR -> isSigned(operands.get(0));
      case MUL_SIGNED, SHR_SIGNED -> true;
      case MUL,
          EQ,
          NE,
          LT,
          LE,
          LT_SIGNED,
          LE_SIGNED,
          ANY,
          ALL,
          PARITY,
          INDEX,
          CONCAT,
          REPEAT,
          DIV,
          REM,
          DONT_CARE ->
          false;
    };
  }

  /** Whether some are not constant, and all of those are signed. */
  boolean allSigned(List<Expr> operands) {
    List<Expr> variable =
        operands.stream().filter(operand -> !(operand instanceof Expr.Const)).toList();
    return !variable.isEmpty() && variable.stream().allMatch(this::isSigned);
  }
}
