package fe310.hdl.internal;

import fe310.hdl.netlist.Expr.Const;
import fe310.hdl.netlist.Op;
import java.math.BigInteger;
import java.util.List;

/** The value of an operator on constants, before it is wrapped to the result's width. */
final class Evaluator {
  private Evaluator() {}

  static BigInteger evaluate(Op op, int width, List<Const> operands) {
    Const left = operands.get(0);
    Const right = operands.get(operands.size() - 1);
    BigInteger a = left.value();
    BigInteger b = right.value();
    int distance = b.min(BigInteger.valueOf(left.width())).intValue();
    return switch (op) {
      case NOT -> a.not();
      case AND -> a.and(b);
      case OR -> a.or(b);
      case XOR -> a.xor(b);
      case ADD -> a.add(b);
      case SUB -> a.subtract(b);
      case MUL -> a.multiply(b);
      case MUL_SIGNED -> signed(left).multiply(signed(right));
      case EQ -> truth(a.equals(b));
      case NE -> truth(!a.equals(b));
      case LT -> truth(a.compareTo(b) < 0);
      case LE -> truth(a.compareTo(b) <= 0);
      case LT_SIGNED -> truth(signed(left).compareTo(signed(right)) < 0);
      case LE_SIGNED -> truth(signed(left).compareTo(signed(right)) <= 0);
      case SHL -> a.shiftLeft(distance);
      case SHR, INDEX -> a.shiftRight(distance);
      case SHR_SIGNED -> signed(left).shiftRight(distance);
      case ANY -> truth(a.signum() != 0);
      case ALL -> truth(a.bitCount() == left.width());
      case PARITY -> truth(a.bitCount() % 2 == 1);
      case REPEAT -> repeat(left, width);
      case DIV -> b.signum() == 0 ? BigInteger.ONE.negate() : a.divide(b);
      case REM -> b.signum() == 0 ? a : a.mod(b);
      case MUX, CONCAT, DONT_CARE ->
          throw new IllegalArgumentException(op + " is folded without arithmetic");
    };
  }

  private static BigInteger signed(Const constant) {
    BigInteger value = constant.value();
    return value.testBit(constant.width() - 1)
        ? value.subtract(BigInteger.ONE.shiftLeft(constant.width()))
        : value;
  }

  private static BigInteger truth(boolean value) {
    return value ? BigInteger.ONE : BigInteger.ZERO;
  }

  private static BigInteger repeat(Const part, int width) {
    BigInteger whole = BigInteger.ZERO;
    for (int low = 0; low < width; low += part.width()) {
      whole = whole.or(part.value().shiftLeft(low));
    }
    return whole;
  }
}
