package fe310.tools.internal.report.logic;

import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Op;
import fe310.hdl.netlist.Statement;
import fe310.tools.internal.report.logic.Cell.Kind;
import fe310.tools.internal.report.logic.Cell.Pin;
import fe310.tools.internal.report.logic.Condition.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads logic into words, for a cycle in which a register has a given value.
 *
 * @param dependents the cells that the register's value reaches within a cycle
 * @param elided gathers a number for each cell that lies too deep to be spelt out
 */
record InState(Cell register, Expr.Const state, Set<Cell> dependents, Map<Cell, Integer> elided) {
  /** Deeper logic goes by its name, or else by an ellipsis. */
  private static final int DEEPEST = 8;

  Expr.@Nullable Const constant(Tap tap) {
    Cell cell = tap.cell();
    boolean isState =
        cell.equals(register) || (cell.kind == Kind.HELD && cell.name.equals(register.name));
    return isState && tap.isWhole() ? state : tap.constant();
  }

  /** For each data input of a multiplexer, when it is chosen. */
  List<Condition> choices(Cell mux, Condition known) {
    return choices(mux, known, 0);
  }

  private List<Condition> choices(Cell mux, Condition known, int depth) {
    if (mux.op == Op.MUX) {
      Condition chosen = holds(mux.selector(), known, depth);
      return List.of(chosen, chosen.not());
    }
    var choices = new ArrayList<Condition>();
    for (Pin pin : mux.pins.subList(0, mux.pins.size() - 1)) {
      choices.add(
          pin.keys().isEmpty()
              ? choices.stream().map(Condition::not).reduce(Condition.ALWAYS, Condition::and)
              : Condition.anyOf(
                  pin.keys().stream().map(key -> matches(mux.selector(), key, depth)).toList()));
    }
    return choices;
  }

  private Condition matches(Tap selector, Statement.Key key, int depth) {
    Expr.Const fixed = constant(selector);
    return fixed == null
        ? equality(
            text(selector, depth),
            Words.of(List.of(key)),
            key.ignored().signum() == 0 ? key.value() : null)
        : Condition.of(fixed.value().xor(key.value().value()).andNot(key.ignored()).signum() == 0);
  }

  private static Condition equality(String left, String right, Expr.@Nullable Const value) {
    var test = value == null ? null : new Condition.Test(left, value.value(), true);
    return Condition.of(new Term(left + " = " + right, left + " ≠ " + right, List.of(), test));
  }

  private Condition holds(Tap bit, Condition known, int depth) {
    if (bit.inverted()) {
      return holds(bit.not(), known, depth).not().given(known);
    }
    Expr.Const fixed = constant(bit);
    if (fixed != null) {
      return Condition.of(fixed.value().signum() != 0);
    }
    Cell cell = bit.cell();
    boolean opens =
        bit.isWhole() && depth < DEEPEST && (cell.name.isEmpty() || dependents.contains(cell));
    return (opens ? expand(bit, known, depth + 1) : Condition.of(text(bit, depth))).given(known);
  }

  private Condition expand(Tap bit, Condition known, int depth) {
    Cell cell = bit.cell();
    if (cell.op == Op.AND || cell.kind == Kind.WIRE) {
      return cell.pins.stream()
          .map(pin -> holds(pin.tap(), known, depth))
          .reduce(Condition.ALWAYS, Condition::and);
    }
    if (cell.op == Op.OR) {
      return Condition.anyOf(
          cell.pins.stream().map(pin -> holds(pin.tap(), known, depth)).toList());
    }
    if (cell.op == Op.EQ || cell.op == Op.NE) {
      Expr.Const left = constant(cell.input(0));
      Expr.Const right = constant(cell.input(1));
      Condition equal =
          left != null && right != null
              ? Condition.of(left.value().equals(right.value()))
              : equality(text(cell.input(0), depth), text(cell.input(1), depth), right);
      return cell.op == Op.EQ ? equal : equal.not();
    }
    if (cell.kind == Kind.MUX) {
      var ways = new ArrayList<Condition>();
      for (Condition chosen : choices(cell, known, depth)) {
        ways.add(
            chosen.possible() ? chosen.and(holds(cell.input(ways.size()), known, depth)) : chosen);
      }
      return Condition.anyOf(ways);
    }
    return Condition.of(text(bit, depth));
  }

  /** A name, a number, or an expression that needs no more brackets. */
  String text(Tap tap, int depth) {
    Expr.Const fixed = constant(tap);
    Cell cell = tap.cell();
    String whole =
        fixed != null
            ? Words.of(fixed, false)
            : cell.name.isEmpty() ? formula(cell, depth + 1) : cell.name;
    return (tap.inverted() ? "!" : "") + whole + tap.range();
  }

  private String formula(Cell cell, int depth) {
    if (depth > DEEPEST) {
      // Told apart, since terms with the same words count as one.
      return "…" + elided.computeIfAbsent(cell, unused -> elided.size() + 1);
    }
    List<String> inputs = cell.pins.stream().map(pin -> text(pin.tap(), depth)).toList();
    if (cell.kind == Kind.READ) {
      return inputs.get(0) + "[" + inputs.get(1) + "]";
    }
    if (cell.op == Op.MUX) {
      return "(%s ? %s : %s)".formatted(inputs.get(2), inputs.get(0), inputs.get(1));
    }
    String sign =
        cell.kind == Kind.OPERATOR
            ? Words.of(Objects.requireNonNull(cell.op))
            : cell.kind == Kind.MUX ? "switch" : "";
    if (inputs.isEmpty()) {
      return sign;
    }
    boolean infix = inputs.size() > 1 && !Character.isLetter(sign.charAt(0));
    return (infix ? "" : sign) + "(" + String.join(infix ? " " + sign + " " : ", ", inputs) + ")";
  }
}
