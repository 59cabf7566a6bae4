package fe310.hdl.internal.spinal;

import fe310.hdl.internal.names.Namespace;
import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.ModuleDef;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import scala.math.BigInt;
import spinal.core.BaseType;
import spinal.core.internals.BinaryMultiplexerUInt;
import spinal.core.internals.BinaryOperator;
import spinal.core.internals.Expression;
import spinal.core.internals.Operator$BitVector$andR;
import spinal.core.internals.Operator$BitVector$orR;
import spinal.core.internals.Operator$BitVector$xorR;
import spinal.core.internals.Operator$Bits$Cat;
import spinal.core.internals.Operator$Bool$And;
import spinal.core.internals.Operator$Bool$Not;
import spinal.core.internals.Operator$Bool$Or;
import spinal.core.internals.Operator$SInt$Mul;
import spinal.core.internals.Operator$SInt$ShiftRightByUInt;
import spinal.core.internals.Operator$SInt$Smaller;
import spinal.core.internals.Operator$SInt$SmallerOrEqual;
import spinal.core.internals.Operator$UInt$Add;
import spinal.core.internals.Operator$UInt$And;
import spinal.core.internals.Operator$UInt$Div;
import spinal.core.internals.Operator$UInt$Equal;
import spinal.core.internals.Operator$UInt$Mod;
import spinal.core.internals.Operator$UInt$Mul;
import spinal.core.internals.Operator$UInt$Not;
import spinal.core.internals.Operator$UInt$NotEqual;
import spinal.core.internals.Operator$UInt$Or;
import spinal.core.internals.Operator$UInt$Repeat;
import spinal.core.internals.Operator$UInt$ShiftLeftByUIntFixedWidth;
import spinal.core.internals.Operator$UInt$ShiftRightByUInt;
import spinal.core.internals.Operator$UInt$Smaller;
import spinal.core.internals.Operator$UInt$SmallerOrEqual;
import spinal.core.internals.Operator$UInt$Sub;
import spinal.core.internals.Operator$UInt$Xor;
import spinal.core.internals.UIntBitAccessFixed;
import spinal.core.internals.UIntBitAccessFloating;
import spinal.core.internals.UIntLiteral;
import spinal.core.internals.UIntRangedAccessFixed;
import spinal.core.internals.UnaryOperator;

/** Netlist expressions as SpinalHDL ones. */
final class LoweredValues {
  /** A constant that remembers how it is to be spelt. */
  static final class Spelt extends UIntLiteral {
    String text = "";
  }

  /** {@code $signed} or {@code $unsigned} around a value. */
  static final class Cast extends Operator$UInt$Not {
    String function = "";
  }

  final Signs signs;

  /** The enum constants met so far, each with the name of its {@code localparam}. */
  private final Map<Expr.Const, String> labels = new HashMap<>();

  private final Map<String, BaseType> signals;
  private final Namespace names;

  LoweredValues(ModuleDef module, Map<String, BaseType> signals, Namespace names) {
    this.signals = signals;
    this.names = names;
    signs = new Signs(module);
  }

  /** The constants of each enum together, in order. */
  List<Map.Entry<Expr.Const, String>> labels() {
    return labels.entrySet().stream()
        .sorted(
            Comparator.comparing(
                    (Map.Entry<Expr.Const, String> label) -> label.getValue().split("_", 2)[0])
                .thenComparing(label -> label.getKey().width())
                .thenComparing(label -> label.getKey().value())
                .thenComparing(Map.Entry::getValue))
        .toList();
  }

  static BigInt big(BigInteger value) {
    return BigInt.javaBigInteger2bigInt(value);
  }

  BaseType signal(String name) {
    return Objects.requireNonNull(signals.get(name), name);
  }

  Expression of(Expr value) {
    if (value instanceof Expr.Const constant) {
      return literal(constant, false);
    }
    if (value instanceof Expr.Ref ref) {
      return signal(ref.net());
    }
    if (value instanceof Expr.Slice slice) {
      return slice(slice);
    }
    if (value instanceof Expr.MemoryRead read) {
      return index(signal(read.memory()), cast(read.address(), false));
    }
    return apply((Expr.Apply) value);
  }

  /** The same, but a constant is spelt with a sign if it stands among signed values. */
  Expression of(Expr value, boolean amongSigned) {
    return value instanceof Expr.Const constant ? literal(constant, amongSigned) : of(value);
  }

  /** The value, made signed or unsigned. */
  Expression cast(Expr value, boolean signed) {
    if (value instanceof Expr.Const || signs.isSigned(value) == signed) {
      return of(value, signed);
    }
    return cast(of(value), signed);
  }

  private static Expression cast(Expression value, boolean signed) {
    var cast = new Cast();
    cast.function = signed ? "$signed" : "$unsigned";
    cast.source_$eq(value);
    return cast;
  }

  private Expression literal(Expr.Const constant, boolean signed) {
    var literal = new Spelt();
    literal.value_$eq(big(constant.value()));
    literal.bitCount_$eq(constant.width());
    String label = constant.label();
    if (signed) {
      literal.text = Text.signedNumber(constant);
    } else {
      literal.text =
          label == null
              ? Text.number(constant)
              : labels.computeIfAbsent(constant, unused -> names.allocate(label));
    }
    return literal;
  }

  private Expression unknown(int width) {
    var literal = (Spelt) literal(Expr.Const.of(0, width), false);
    literal.text = width + "'bx";
    return literal;
  }

  private Expression slice(Expr.Slice slice) {
    BaseType whole = signal(slice.net());
    if (slice.width() == whole.getBitsWidth()) {
      return signs.isSigned(slice.net()) ? cast(whole, false) : whole;
    }

    if (slice.width() == 1) {
      var bit = new UIntBitAccessFixed();
      bit.source_$eq(whole);
      bit.bitId_$eq(slice.low());
      return bit;
    }
    var range = new UIntRangedAccessFixed();
    range.source_$eq(whole);
    range.lo_$eq(slice.low());
    range.hi_$eq(slice.low() + slice.width() - 1);
    return range;
  }

  private static Expression index(Expression whole, Expression position) {
    var access = new UIntBitAccessFloating();
    access.source_$eq(whole);
    access.bitId_$eq(position);
    return access;
  }

  private Expression apply(Expr.Apply apply) {
    List<Expression> operands = operands(apply);
    boolean logical = apply.width() == 1;
    Expression node =
        switch (apply.op()) {
          case NOT -> logical ? new Operator$Bool$Not() : new Operator$UInt$Not();
          case AND -> logical ? new Operator$Bool$And() : new Operator$UInt$And();
          case OR -> logical ? new Operator$Bool$Or() : new Operator$UInt$Or();
          case XOR -> new Operator$UInt$Xor();
          case ADD -> new Operator$UInt$Add();
          case SUB -> new Operator$UInt$Sub();
          case MUL -> new Operator$UInt$Mul();
          case MUL_SIGNED -> new Operator$SInt$Mul();
          case DIV -> new Operator$UInt$Div();
          case REM -> new Operator$UInt$Mod();
          case DONT_CARE -> unknown(apply.width());
          case EQ -> new Operator$UInt$Equal();
          case NE -> new Operator$UInt$NotEqual();
          case LT -> new Operator$UInt$Smaller();
          case LE -> new Operator$UInt$SmallerOrEqual();
          case LT_SIGNED -> new Operator$SInt$Smaller();
          case LE_SIGNED -> new Operator$SInt$SmallerOrEqual();
          case SHL -> new Operator$UInt$ShiftLeftByUIntFixedWidth();
          case SHR -> new Operator$UInt$ShiftRightByUInt();
          case SHR_SIGNED -> new Operator$SInt$ShiftRightByUInt();
          case ANY -> new Operator$BitVector$orR();
          case ALL -> new Operator$BitVector$andR();
          case PARITY -> new Operator$BitVector$xorR();
          case REPEAT -> new Operator$UInt$Repeat(apply.width() / apply.operands().get(0).width());
          case INDEX -> index(operands.get(0), operands.get(1));
          case MUX -> mux(operands);
          case CONCAT -> concat(operands);
        };
    if (node instanceof UnaryOperator unary) {
      unary.source_$eq(operands.get(0));
    } else if (node instanceof BinaryOperator binary && binary.left() == null) {
      binary.left_$eq(operands.get(0));
      binary.right_$eq(operands.get(1));
    }
    return node;
  }

  private List<Expression> operands(Expr.Apply apply) {
    List<Expr> operands = apply.operands();
    Expr first = operands.get(0);
    Expr last = operands.get(operands.size() - 1);
    return switch (apply.op()) {
      case LT, LE, MUL, DIV, REM -> List.of(cast(first, false), cast(last, false));
      case LT_SIGNED, LE_SIGNED -> List.of(cast(first, true), cast(last, true));
      case MUL_SIGNED -> List.of(factor(first), factor(last));
      case SHL, SHR, INDEX -> List.of(of(first), cast(last, false));
      case SHR_SIGNED -> List.of(cast(first, true), cast(last, false));
      case EQ, NE, AND, OR, XOR, ADD, SUB -> {
        boolean signed = signs.allSigned(operands);
        yield List.of(of(first, signed), of(last, signed));
      }
      case MUX -> {
        boolean signed = signs.isSigned(apply);
        yield List.of(of(first), of(operands.get(1), signed), of(last, signed));
      }
      case NOT, ANY, ALL, PARITY, CONCAT, REPEAT, DONT_CARE ->
          operands.stream().map(this::of).toList();
    };
  }

  /** A product widens its operands, and lint tools object to a minus sign among those. */
  private Expression factor(Expr value) {
    Expression factor = cast(value, true);
    if (factor instanceof Spelt literal && literal.text.startsWith("-")) {
      literal.text = Text.signedBits((Expr.Const) value);
    }
    return factor;
  }

  private static Expression mux(List<Expression> operands) {
    var mux = new BinaryMultiplexerUInt();
    mux.cond_$eq(operands.get(0));
    mux.whenTrue_$eq(operands.get(1));
    mux.whenFalse_$eq(operands.get(2));
    return mux;
  }

  /** A balanced tree, so that a long concatenation needs no deep stack. */
  private static Expression concat(List<Expression> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    var pair = new Operator$Bits$Cat();
    pair.left_$eq(concat(parts.subList(0, parts.size() / 2)));
    pair.right_$eq(concat(parts.subList(parts.size() / 2, parts.size())));
    return pair;
  }
}
