package fe310.hdl;

import fe310.hdl.internal.Exprs;
import fe310.hdl.internal.draft.Node;
import fe310.hdl.netlist.Op;
import java.math.BigInteger;
import java.util.List;

/** The operators of {@link Word} that take several nodes. */
final class Arithmetic {
  /** Verilator's division works in buffers of this many bits. */
  private static final int WIDEST_DIVISION = 512;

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
    if (width > WIDEST_DIVISION) {
      throw Mistakes.here(
          Mistakes.withWidth(dividend.node) + " is too wide to divide within a cycle",
          "use at most " + WIDEST_DIVISION + " bits, or divide over several cycles");
    }
    if (divisor.node.constant != null && Exprs.isZero(divisor.node.constant)) {
      throw Mistakes.here(
          Mistakes.describe(dividend.node) + " is divided by the constant 0",
          "give another divisor");
    }
    S result =
        dividend.wrap(Nodes.apply(op, width, List.of(magnitude(dividend), magnitude(divisor))));
    if (dividend.signed()) {
      Bit negative = op == Op.DIV ? dividend.msb().xor(divisor.msb()) : dividend.msb();
      result = Hdl.mux(negative, result.negate(), result);
    }
    return Hdl.mux(
        divisor.eq(0), op == Op.DIV ? dividend.wrap(UInt.ones(width).node) : dividend, result);
  }

  private static <S extends Word<S>> Node magnitude(S value) {
    return (value.signed() ? Hdl.mux(value.msb(), value.negate(), value) : value).node;
  }
}
