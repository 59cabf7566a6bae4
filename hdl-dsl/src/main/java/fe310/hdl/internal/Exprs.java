package fe310.hdl.internal;

import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Expr.Apply;
import fe310.hdl.netlist.Expr.Const;
import fe310.hdl.netlist.Op;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds expressions, folding away what constants decide. */
public final class Exprs {
  private Exprs() {}

  public static Expr not(Expr value) {
    return apply(Op.NOT, value.width(), List.of(value));
  }

  public static Expr apply(Op op, Expr left, Expr right) {
    return apply(op, left.width(), List.of(left, right));
  }

  public static Expr apply(Op op, int width, List<Expr> operands) {
    if (op == Op.CONCAT) {
      return concat(operands);
    }
    if (op == Op.DONT_CARE) {
      return dontCare(width);
    }
    Expr first = operands.get(0);
    if (op != Op.MUX && operands.stream().allMatch(Const.class::isInstance)) {
      return constant(
          Evaluator.evaluate(op, width, operands.stream().map(Const.class::cast).toList()), width);
    }
    Expr second = operands.get(Math.min(1, operands.size() - 1));
    Expr simpler =
        switch (op) {
          case NOT -> invert(first);
          case AND ->
              isZero(first) || isOnes(second)
                  ? first
                  : isZero(second) || isOnes(first) ? second : null;
          case OR ->
              isOnes(first) || isZero(second)
                  ? first
                  : isOnes(second) || isZero(first) ? second : null;
          case XOR, ADD -> isZero(second) ? first : isZero(first) ? second : null;
          case SUB -> isZero(second) ? first : null;
          case DIV, REM -> byPowerOfTwo(op, first, second);
          case SHL, SHR, SHR_SIGNED -> shift(op, first, second);
          case LT -> isZero(second) || isOnes(first) ? Const.of(0, 1) : null;
          case LE -> isZero(first) || isOnes(second) ? Const.of(1, 1) : null;
          case ANY, ALL, PARITY, REPEAT -> first.width() == width ? first : null;
          case INDEX ->
              second instanceof Const index ? slice(first, index.value().intValue(), 1) : null;
          case MUX -> mux(first, second, operands.get(2));
          default -> null;
        };
    return simpler == null ? new Apply(op, operands, width) : simpler;
  }

  /** Part of a value, or null if Verilog cannot say it without a wire for the whole. */
  public static @Nullable Expr slice(Expr value, int low, int width) {
    if (width == value.width()) {
      return value;
    }
    if (value instanceof Const constant) {
      return constant(constant.value().shiftRight(low), width);
    }
    if (isDontCare(value)) {
      return dontCare(width);
    }
    if (value instanceof Expr.Ref ref) {
      return new Expr.Slice(ref.net(), low, width);
    }
    if (value instanceof Expr.Slice slice) {
      return new Expr.Slice(slice.net(), slice.low() + low, width);
    }
    if (!(value instanceof Apply apply) || apply.op() != Op.CONCAT) {
      return null;
    }
    var parts = new ArrayList<Expr>();
    int top = value.width();
    for (Expr part : apply.operands()) {
      int bottom = top - part.width();
      int from = Math.max(low, bottom);
      int to = Math.min(low + width, top);
      if (from < to) {
        Expr piece = slice(part, from - bottom, to - from);
        if (piece == null) {
          return null;
        }
        parts.add(piece);
      }
      top = bottom;
    }
    return concat(parts);
  }

  /** Joins parts, the first highest, merging neighbours that are constants or adjacent slices. */
  public static Expr concat(List<Expr> parts) {
    var merged = new ArrayList<Expr>();
    for (Expr part : parts) {
      List<Expr> pieces =
          part instanceof Apply inner && inner.op() == Op.CONCAT ? inner.operands() : List.of(part);
      for (Expr piece : pieces) {
        Expr joined = merged.isEmpty() ? null : join(merged.get(merged.size() - 1), piece);
        if (joined == null) {
          merged.add(piece);
        } else {
          merged.set(merged.size() - 1, joined);
        }
      }
    }
    return merged.size() == 1
        ? merged.get(0)
        : new Apply(Op.CONCAT, merged, merged.stream().mapToInt(Expr::width).sum());
  }

  /** The number of operators and operands, as a measure of how much there is to read. */
  public static int size(Expr value) {
    if (value instanceof Apply apply) {
      return 1 + apply.operands().stream().mapToInt(Exprs::size).sum();
    }
    return value instanceof Expr.MemoryRead read ? 1 + size(read.address()) : 1;
  }

  /** Wraps any number into a constant of this width. */
  public static Const constant(BigInteger value, int width) {
    return new Const(value.mod(BigInteger.ONE.shiftLeft(width)), width, null);
  }

  public static boolean isZero(Expr value) {
    return value instanceof Const constant && constant.value().signum() == 0;
  }

  public static boolean isOnes(Expr value) {
    return value instanceof Const constant && constant.value().bitCount() == constant.width();
  }

  public static boolean isDontCare(Expr value) {
    return value instanceof Apply apply && apply.op() == Op.DONT_CARE;
  }

  private static Expr dontCare(int width) {
    return new Apply(Op.DONT_CARE, List.of(Const.of(0, width)), width);
  }

  private static @Nullable Expr byPowerOfTwo(Op op, Expr value, Expr divisor) {
    if (!(divisor instanceof Const constant) || constant.value().bitCount() != 1) {
      return null;
    }
    BigInteger power = constant.value();
    return op == Op.DIV
        ? shift(Op.SHR, value, Const.of(power.getLowestSetBit(), Integer.SIZE))
        : apply(Op.AND, value, constant(power.subtract(BigInteger.ONE), value.width()));
  }

  private static @Nullable Expr join(Expr high, Expr low) {
    int width = high.width() + low.width();
    if (high instanceof Const a && low instanceof Const b) {
      return constant(a.value().shiftLeft(b.width()).or(b.value()), width);
    }
    if (high instanceof Expr.Slice a
        && low instanceof Expr.Slice b
        && a.net().equals(b.net())
        && a.low() == b.low() + b.width()) {
      return new Expr.Slice(a.net(), b.low(), width);
    }
    return null;
  }

  private static @Nullable Expr invert(Expr value) {
    if (!(value instanceof Apply apply)) {
      return null;
    }
    return switch (apply.op()) {
      case NOT -> apply.operands().get(0);
      case EQ -> new Apply(Op.NE, apply.operands(), 1);
      case NE -> new Apply(Op.EQ, apply.operands(), 1);
      default -> null;
    };
  }

  private static @Nullable Expr shift(Op op, Expr value, Expr distance) {
    if (!(distance instanceof Const constant)) {
      return null;
    }
    if (isZero(distance)) {
      return value;
    }
    // Verilator rejects a constant distance that is wider than 32 bits.
    int width = value.width();
    int bounded = constant.value().min(BigInteger.valueOf(width)).intValue();
    if (bounded == width && op != Op.SHR_SIGNED) {
      return Const.of(0, width);
    }
    return new Apply(
        op,
        List.of(value, Const.of(bounded, Integer.SIZE - Integer.numberOfLeadingZeros(bounded))),
        width);
  }

  private static @Nullable Expr mux(Expr condition, Expr whenTrue, Expr whenFalse) {
    if (condition instanceof Const) {
      return isZero(condition) ? whenFalse : whenTrue;
    }
    return whenTrue.equals(whenFalse) ? whenTrue : null;
  }
}
