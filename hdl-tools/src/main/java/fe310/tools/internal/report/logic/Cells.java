package fe310.tools.internal.report.logic;

import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Op;
import fe310.tools.internal.report.logic.Cell.Kind;
import fe310.tools.internal.report.logic.Cell.Pin;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes combinational cells, each once, in the form that is easiest to read. */
final class Cells {
  private static final int WIDEST_MERGED_GATE = 10;

  private record Shape(Kind kind, @Nullable Op op, int width, List<Pin> pins) {}

  private final Map<Shape, Cell> made = new HashMap<>();
  private final Map<Expr.Const, Cell> constants = new HashMap<>();

  Tap constant(Expr.Const value) {
    Cell cell = constants.computeIfAbsent(value, key -> new Cell(Kind.CONSTANT, key.width()));
    cell.constant = value;
    return Tap.of(cell);
  }

  Tap cell(Kind kind, @Nullable Op op, int width, List<Pin> pins) {
    Cell cell = made.get(new Shape(kind, op, width, pins));
    if (cell == null) {
      cell = new Cell(kind, width);
      cell.op = op;
      cell.pins.addAll(pins);
      made.put(new Shape(kind, op, width, List.copyOf(pins)), cell);
    }
    return Tap.of(cell);
  }

  Tap apply(Op op, int width, List<Tap> operands) {
    return switch (op) {
      case MUX -> mux(operands.get(0), operands.get(1), operands.get(2));
      case DONT_CARE -> operator(op, width, List.of());
      case CONCAT -> concatenation(operands);
      case AND, OR, XOR -> gate(op, operands);
      default -> op == Op.NOT && width == 1 ? not(operands.get(0)) : operator(op, width, operands);
    };
  }

  private Tap operator(Op op, int width, List<Tap> operands) {
    return cell(Kind.OPERATOR, op, width, operands.stream().map(tap -> Pin.of("", tap)).toList());
  }

  Tap not(Tap bit) {
    Expr.Const fixed = bit.constant();
    return fixed == null ? bit.not() : constant(Expr.Const.of(1 - fixed.value().intValue(), 1));
  }

  /** A chain of like gates becomes one with more inputs. */
  Tap gate(Op op, List<Tap> operands) {
    var inputs = new ArrayList<Tap>();
    for (Tap operand : operands) {
      Cell inner = operand.cell();
      if (operand.isAnonymous()
          && inner.op == op
          && inputs.size() + inner.pins.size() < WIDEST_MERGED_GATE) {
        inner.pins.forEach(pin -> inputs.add(pin.tap()));
      } else {
        inputs.add(operand);
      }
    }
    return inputs.size() == 1 ? inputs.get(0) : operator(op, operands.get(0).width(), inputs);
  }

  Tap mux(Tap condition, Tap whenTrue, Tap whenFalse) {
    if (whenTrue.equals(whenFalse)) {
      return whenTrue;
    }
    if (condition.inverted() && !isTwoWay(whenTrue)) {
      return mux(condition.not(), whenFalse, whenTrue);
    }
    if (isTwoWay(whenTrue) && whenTrue.cell().input(1).equals(whenFalse)) {
      Tap both = gate(Op.AND, List.of(condition, whenTrue.cell().selector()));
      return mux(both, whenTrue.cell().input(0), whenFalse);
    }
    List<Pin> pins = List.of(Pin.of("1", whenTrue), Pin.of("0", whenFalse), Pin.of("", condition));
    return cell(Kind.MUX, Op.MUX, whenTrue.width(), pins);
  }

  /** A multiplexer of a switch has keys and no operator. */
  static boolean isTwoWay(Tap tap) {
    return tap.isAnonymous() && tap.cell().op == Op.MUX;
  }

  Tap slice(Tap whole, int low, int width) {
    Expr.Const fixed = whole.constant();
    if (width == whole.width()) {
      return whole;
    }
    if (fixed != null) {
      BigInteger mask = BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE);
      return constant(new Expr.Const(fixed.value().shiftRight(low).and(mask), width, null));
    }
    if (low + width <= whole.taken()) {
      return new Tap(whole.cell(), whole.low() + low, width, width, false, whole.inverted());
    }
    return slice(wire(whole), low, width);
  }

  Tap wire(Tap source) {
    return cell(Kind.WIRE, null, source.width(), List.of(Pin.of("", source)));
  }

  /** Takes the parts from the highest down. */
  Tap concatenation(List<Tap> parts) {
    int width = parts.stream().mapToInt(Tap::width).sum();
    Tap last = parts.get(parts.size() - 1);
    List<Tap> above = parts.subList(0, parts.size() - 1);
    if (above.isEmpty()) {
      return last;
    }
    if (last.constant() == null && last.taken() == last.width()) {
      Tap sign = slice(last, last.width() - 1, 1);
      boolean signed = above.stream().allMatch(part -> repeats(part, sign));
      if (signed || above.stream().allMatch(Cells::isZero)) {
        return new Tap(last.cell(), last.low(), last.taken(), width, signed, last.inverted());
      }
    }
    var pins = new ArrayList<Pin>();
    int low = width;
    for (Tap part : parts) {
      low -= part.width();
      pins.add(Pin.of(part.width() == 1 ? "" + low : (low + part.width() - 1) + ":" + low, part));
    }
    return cell(Kind.OPERATOR, Op.CONCAT, width, pins);
  }

  private static boolean repeats(Tap part, Tap bit) {
    return part.equals(bit)
        || (part.isWhole() && part.cell().op == Op.REPEAT && part.cell().input(0).equals(bit));
  }

  private static boolean isZero(Tap part) {
    Expr.Const fixed = part.constant();
    return fixed != null && fixed.value().signum() == 0;
  }
}
