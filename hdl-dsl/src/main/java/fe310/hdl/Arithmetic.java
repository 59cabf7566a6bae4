package fe310.hdl;

import fe310.hdl.internal.Exprs;
import fe310.hdl.internal.draft.Node;
import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Op;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The operators of {@link Word} that take several nodes. */
final class Arithmetic {
  private Arithmetic() {}

  static <S extends Word<S>> S addWide(S a, S b) {
    int width = Math.max(a.width(), b.width()) + 1;
    return a.extend(width).add(b.extend(width));
  }

  static <S extends Word<S>> SInt subWide(S a, S b) {
    int width = Math.max(a.width(), b.width()) + 1;
    return new SInt(a.extend(width).sub(b.extend(width)).node);
  }

  static <S extends Word<S>> S subSaturating(S a, S b) {
    SInt exact = subWide(a, b);
    return a.signed()
        ? a.wrap(exact.saturate(a.width()).node)
        : Hdl.mux(exact.msb(), 0, a.wrap(exact.bits(a.width() - 1, 0).node));
  }

  static <S extends Word<S>> S saturate(S value, int width) {
    S low = value.truncate(width);
    if (width == value.width()) {
      return low;
    }
    if (!value.signed()) {
      return Hdl.mux(
          value.bits(value.width() - 1, width).any(), value.wrap(UInt.ones(width).node), low);
    }
    UInt signs = value.bits(value.width() - 1, width - 1);
    BigInteger limit = BigInteger.ONE.shiftLeft(width - 1);
    SInt nearest =
        Hdl.mux(
            value.msb(),
            SInt.of(limit.negate(), width),
            SInt.of(limit.subtract(BigInteger.ONE), width));
    return Hdl.mux(signs.any().andNot(signs.all()), value.wrap(nearest.node), low);
  }

  /**
   * Verilog leaves a division by 0 undefined, and its tools disagree on the least number over -1.
   * So the first is decided here, and only magnitudes are divided.
   */
  static <S extends Word<S>> S divide(Op op, S dividend, S divisor) {
    Mistakes.requireSameWidth(op, dividend.node, divisor.node);
    int width = dividend.width();
    if (divisor.node.constant != null && Exprs.isZero(divisor.node.constant)) {
      throw Mistakes.here(
          Mistakes.describe(dividend.node) + " is divided by the constant 0",
          "give another divisor");
    }
    S result = dividend.wrap(divideUnsigned(op, magnitude(dividend), magnitude(divisor)));
    if (dividend.signed()) {
      Bit negative = op == Op.DIV ? dividend.msb().xor(divisor.msb()) : dividend.msb();
      result = Hdl.mux(negative, result.negate(), result);
    }
    return Hdl.mux(
        divisor.eq(0), op == Op.DIV ? dividend.wrap(UInt.ones(width).node) : dividend, result);
  }

  /** Icarus 11 miscomputes Verilog's own operators on over 64 bits, so those are spelt out. */
  private static Node divideUnsigned(Op op, UInt dividend, UInt divisor) {
    int width = dividend.width();
    Expr.Const fixed = divisor.node.folded();
    if (width <= Long.SIZE || (fixed != null && fixed.value().bitCount() == 1)) {
      return Nodes.apply(op, width, List.of(dividend.node, divisor.node));
    }
    UInt rest = UInt.of(0, width);
    var digits = new ArrayList<Bit>();
    for (int bit = width - 1; bit >= 0; bit--) {
      UInt shifted = Hdl.cat(rest.truncate(width - 1), dividend.bit(bit));
      SInt trial = subWide(shifted, divisor);
      digits.add(trial.msb().not());
      rest = Hdl.mux(trial.msb(), shifted, trial.bits(width - 1, 0));
    }
    return (op == Op.DIV ? Hdl.cat(digits) : rest).node;
  }

  private static <S extends Word<S>> UInt magnitude(S value) {
    return new UInt((value.signed() ? Hdl.mux(value.msb(), value.negate(), value) : value).node);
  }
}
