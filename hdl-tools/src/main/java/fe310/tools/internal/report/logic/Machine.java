package fe310.tools.internal.report.logic;

import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Op;
import fe310.tools.internal.report.logic.Cell.Kind;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The states of an enum register and its moves between them. Staying in a state is no move.
 *
 * @param reset the state after a reset; empty if it has none
 */
public record Machine(String register, List<String> states, String reset, List<Move> moves) {
  /** Past this, a diagram would be a tangle and slow to lay out. */
  private static final int MOST_MOVES = 150;

  private static final int MOST_PATHS = 5000;

  /**
   * A change of state.
   *
   * @param to a state, or else the signal that the next state is taken from
   * @param when any one of these makes the move; an empty one always does
   */
  public record Move(String from, String to, List<String> when) {}

  private record Path(Tap value, Condition condition) {}

  /** Empty unless some state of an enum is chosen by name, in few enough ways to draw. */
  static Optional<Machine> of(Cell register, Tap next, Expr.@Nullable Const reset) {
    List<Cell> choices = Order.inputsFirst(List.of(next.cell()), Machine::dataInputs);
    SortedMap<BigInteger, Expr.Const> states = new TreeMap<>();
    choices.forEach(cell -> note(cell.constant, register, states));
    if (states.isEmpty()) {
      return Optional.empty();
    }
    note(reset, register, states);
    Set<Cell> dependents = new HashSet<>();
    for (Cell cell : Order.inputsFirst(List.of(next.cell()), Machine::logicInputs)) {
      if (!cell.holdsState()
          && Schematic.sources(cell)
              .anyMatch(in -> in.equals(register) || dependents.contains(in))) {
        dependents.add(cell);
        noteTested(cell, register, states);
      }
    }
    var moves = new ArrayList<Move>();
    Map<Cell, Integer> elided = new HashMap<>();
    for (Expr.Const state : states.values()) {
      if (!addMoves(new InState(register, state, dependents, elided), next, moves)) {
        return Optional.empty();
      }
    }
    List<String> names = states.values().stream().map(Machine::name).toList();
    return Optional.of(new Machine(register.name, names, reset == null ? "" : name(reset), moves));
  }

  private static List<Cell> dataInputs(Cell cell) {
    return cell.kind == Kind.MUX
        ? cell.pins.stream().limit(cell.pins.size() - 1L).map(pin -> pin.tap().cell()).toList()
        : List.of();
  }

  private static List<Cell> logicInputs(Cell cell) {
    return cell.holdsState() ? List.of() : Schematic.sources(cell).toList();
  }

  private static void note(
      Expr.@Nullable Const value, Cell register, Map<BigInteger, Expr.Const> states) {
    if (value != null && value.label() != null && value.width() == register.width) {
      states.putIfAbsent(value.value(), value);
    }
  }

  /** A state that is tested for and never entered is worth seeing. */
  private static void noteTested(Cell cell, Cell register, Map<BigInteger, Expr.Const> states) {
    if (cell.kind == Kind.MUX && cell.selector().equals(Tap.of(register))) {
      cell.pins.forEach(pin -> pin.keys().forEach(key -> note(key.value(), register, states)));
    } else if ((cell.op == Op.EQ || cell.op == Op.NE) && cell.input(0).equals(Tap.of(register))) {
      note(cell.input(1).constant(), register, states);
    }
  }

  private static String name(Expr.Const state) {
    return Words.of(state, false);
  }

  /** Follows every way through the multiplexers. False if there are too many. */
  private static boolean addMoves(InState logic, Tap next, List<Move> moves) {
    Map<String, List<Condition>> byTarget = new LinkedHashMap<>();
    var paths = new ArrayDeque<>(List.of(new Path(next, Condition.ALWAYS)));
    for (int followed = 0; !paths.isEmpty() && followed < MOST_PATHS; followed++) {
      Path path = paths.remove();
      Cell cell = path.value.cell();
      Expr.Const fixed = logic.constant(path.value);
      if (cell.kind == Kind.MUX && path.value.isWhole()) {
        List<Condition> choices = logic.choices(cell, path.condition);
        for (int i = 0; i < choices.size(); i++) {
          Condition both = path.condition.and(choices.get(i));
          if (both.possible()) {
            paths.add(new Path(cell.input(i), both));
          }
        }
      } else if (fixed == null || !fixed.value().equals(logic.state().value())) {
        byTarget
            .computeIfAbsent(logic.text(path.value, 0), unused -> new ArrayList<>())
            .add(path.condition);
      }
    }
    byTarget.forEach((to, ways) -> moves.add(new Move(name(logic.state()), to, describe(ways))));
    return paths.isEmpty() && moves.size() <= MOST_MOVES;
  }

  /** One way need not say that an earlier one, of a single term, was not taken. */
  private static List<String> describe(List<Condition> ways) {
    var words = new ArrayList<String>();
    Condition untaken = Condition.ALWAYS;
    for (Condition way : ways) {
      Condition rest = way.given(untaken);
      if (rest.equals(Condition.ALWAYS)) {
        return List.of("");
      }
      if (rest.possible()) {
        words.add(
            rest.terms().size() == 1
                ? rest.toString().replaceFirst("^\\(([^()]*)\\)$", "$1")
                : rest.toString());
        untaken = untaken.and(rest.not());
      }
    }
    return words;
  }
}
