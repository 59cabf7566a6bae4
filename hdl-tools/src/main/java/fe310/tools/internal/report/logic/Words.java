package fe310.tools.internal.report.logic;

import static java.util.stream.Collectors.joining;

import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Op;
import fe310.hdl.netlist.Statement;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** What drawings call operators and constants. */
final class Words {
  /** Larger numbers are more often masks and addresses than amounts. */
  private static final int MOST_DECIMAL_BITS = 10;

  private static final int LONGEST = 22;

  private Words() {}

  static String of(Op op) {
    return switch (op) {
      case NOT -> "~";
      case AND -> "&";
      case OR -> "|";
      case XOR -> "^";
      case ADD -> "+";
      case SUB -> "−";
      case MUL, MUL_SIGNED -> "×";
      case EQ -> "=";
      case NE -> "≠";
      case LT, LT_SIGNED -> "<";
      case LE, LE_SIGNED -> "≤";
      case SHL -> "<<";
      case SHR -> ">>";
      case SHR_SIGNED -> ">>>";
      case DIV -> "÷";
      case REM -> "%";
      case DONT_CARE -> "any value";
      case INDEX -> "bit";
      default -> op.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    };
  }

  static boolean hasSignedOperands(Op op) {
    return op == Op.MUL_SIGNED || op == Op.LT_SIGNED || op == Op.LE_SIGNED;
  }

  /** An enum's constant goes without the name of its type. */
  static String of(Expr.Const constant, boolean signed) {
    String label = constant.label();
    if (label != null) {
      return label.substring(label.indexOf('_') + 1);
    }
    BigInteger value = constant.value();
    if (signed) {
      boolean negative = value.testBit(constant.width() - 1);
      return (negative ? value.subtract(BigInteger.ONE.shiftLeft(constant.width())) : value)
          .toString();
    }
    boolean round =
        value.mod(BigInteger.TEN.pow(3)).signum() == 0
            || value.mod(BigInteger.TEN.pow(3)).intValue() == 999;
    return shorten(
        value.bitLength() <= MOST_DECIMAL_BITS || round
            ? value.toString()
            : "0x" + value.toString(16));
  }

  static String of(List<Statement.Key> keys) {
    return keys.stream().map(Words::of).collect(joining(", "));
  }

  private static String of(Statement.Key key) {
    if (key.ignored().signum() == 0) {
      return of(key.value(), false);
    }
    int width = key.value().width();
    return IntStream.range(0, width)
        .map(i -> width - 1 - i)
        .mapToObj(
            bit -> key.ignored().testBit(bit) ? "?" : key.value().value().testBit(bit) ? "1" : "0")
        .collect(joining("", "0b", ""));
  }

  static String shorten(String text) {
    return text.length() <= LONGEST + LONGEST / 2 ? text : text.substring(0, LONGEST) + "…";
  }
}
