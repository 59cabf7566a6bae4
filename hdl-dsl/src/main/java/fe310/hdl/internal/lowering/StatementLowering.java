package fe310.hdl.internal.lowering;

import fe310.hdl.internal.Exprs;
import fe310.hdl.internal.Statements;
import fe310.hdl.internal.check.DriverCheck;
import fe310.hdl.internal.draft.Assignment;
import fe310.hdl.internal.draft.Block;
import fe310.hdl.internal.draft.Branching;
import fe310.hdl.internal.draft.Node;
import fe310.hdl.internal.lowering.Steps.Placed;
import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Op;
import fe310.hdl.netlist.Statement;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Rebuilds the {@code if} and {@code case} statements around a chosen set of assignments. */
final class StatementLowering {

  private final ValueLowering values;
  private final NetNames names;
  private final IdentityHashMap<Statement.Assign, Assignment> origins = new IdentityHashMap<>();

  StatementLowering(ValueLowering values, NetNames names) {
    this.values = values;
    this.names = names;
  }

  List<Statement> clocked(List<Assignment> assignments) {
    return Statements.simplified(lower(place(assignments), null));
  }

  /** The statements for one wire. Parts that are all set outright become one concatenation. */
  List<Statement> combinational(Node target, List<Assignment> assignments) {
    List<Statement> body = lower(place(assignments), new BitSet());

    body = Statements.fromLastWhole(Statements.simplified(body), target.width);
    if (body.size() < 2
        || !body.stream().allMatch(Statement.Assign.class::isInstance)
        || !DriverCheck.isComplete(target.width, body)) {
      return body;
    }
    Assignment[] winners = new Assignment[target.width];
    for (Statement statement : body) {
      Assignment each = Objects.requireNonNull(origins.get((Statement.Assign) statement));
      Arrays.fill(winners, each.low, each.high() + 1, each);
    }
    return List.of(
        new Statement.Assign(
            names.of(target), null, 0, concat(winners), assignments.get(0).source));
  }

  private Expr concat(Assignment[] winners) {
    var parts = new ArrayList<Expr>();
    int top = winners.length;
    while (top > 0) {
      Assignment winner = winners[top - 1];
      int low = top - 1;
      while (low > 0 && winners[low - 1] == winner) {
        low--;
      }
      parts.add(values.slice(winner.value, low - winner.low, top - low));
      top = low;
    }
    return Exprs.concat(parts);
  }

  private static List<Placed> place(List<Assignment> assignments) {
    var placed = new ArrayList<Placed>();
    for (Assignment assignment : assignments) {
      List<Block> path = assignment.block.path();
      Block declared = assignment.target == null ? null : assignment.target.block;
      placed.add(new Placed(assignment, path.subList(path.indexOf(declared) + 1, path.size())));
    }
    return placed;
  }

  /**
   * For a wire, {@code before} has the bits that are sure to have a value by now; else it is null.
   */
  private List<Statement> lower(List<Placed> placed, @Nullable BitSet before) {
    var body = new ArrayList<Statement>();
    BitSet driven = before == null ? null : (BitSet) before.clone();
    for (List<Placed> step : Steps.of(placed)) {
      Placed first = step.get(0);
      Branching branching = first.branching();
      List<Statement> lowered;
      if (branching == null) {
        lowered = List.of(assign(first.assignment()));
      } else if (branching.selector == null) {
        lowered = chain(arms(branching, step, driven));
      } else {
        lowered = cases(branching, branching.selector, arms(branching, step, driven), driven);
      }
      body.addAll(lowered);
      if (driven != null) {
        driven.or(DriverCheck.always(lowered));
      }
    }
    return body;
  }

  /** The arms that set something, and the others as far as they keep those from applying. */
  private Map<Block, List<Statement>> arms(
      Branching branching, List<Placed> inside, @Nullable BitSet driven) {
    Map<Block, List<Placed>> byArm = new LinkedHashMap<>();
    inside.forEach(
        each ->
            byArm
                .computeIfAbsent(each.path().get(0), unused -> new ArrayList<>())
                .add(each.entered()));
    Block last = inside.get(inside.size() - 1).path().get(0);
    Collection<Block> needed =
        last.keys.isEmpty() ? branching.arms.subList(0, last.index + 1) : byArm.keySet();
    Map<Block, List<Statement>> arms = new LinkedHashMap<>();
    needed.forEach(arm -> arms.put(arm, lower(byArm.getOrDefault(arm, List.of()), driven)));
    return arms;
  }

  private Statement assign(Assignment assignment) {
    Expr value = values.of(assignment.value);
    Assignment.Write write = assignment.write;
    var assign =
        new Statement.Assign(
            write == null
                ? names.of(Objects.requireNonNull(assignment.target))
                : names.of(write.memory()),
            write == null ? null : values.asOperand(write.address()),
            assignment.low,
            value,
            assignment.source);
    origins.put(assign, assignment);
    return assign;
  }

  private List<Statement> chain(Map<Block, List<Statement>> arms) {
    var branches = new ArrayList<Statement.Branch>();
    List<Statement> otherwise = List.of();
    for (var arm : arms.entrySet()) {
      Node written = arm.getKey().condition;
      Expr condition = written == null ? Expr.Const.of(1, 1) : values.of(written);
      if (Exprs.isOnes(condition)) {
        otherwise = arm.getValue();
        break;
      }
      if (!Exprs.isZero(condition)) {
        branches.add(new Statement.Branch(condition, arm.getValue()));
      }
    }
    return withoutEmptyArms(branches, otherwise);
  }

  /** Empty arms at the end go; those at the start fold into the condition of a lone full arm. */
  private static List<Statement> withoutEmptyArms(
      List<Statement.Branch> branches, List<Statement> otherwise) {
    while (otherwise.isEmpty()
        && !branches.isEmpty()
        && branches.get(branches.size() - 1).body().isEmpty()) {
      branches.remove(branches.size() - 1);
    }
    if (branches.isEmpty()) {
      return otherwise;
    }
    Statement.Branch last =
        otherwise.isEmpty()
            ? branches.get(branches.size() - 1)
            : new Statement.Branch(Expr.Const.of(1, 1), otherwise);
    List<Statement.Branch> before =
        branches.subList(0, branches.size() - (otherwise.isEmpty() ? 1 : 0));
    if (!before.stream().allMatch(branch -> branch.body().isEmpty())) {
      return List.of(new Statement.If(List.copyOf(branches), otherwise));
    }
    Expr skipped = noneOf(before);
    var only = new Statement.Branch(Exprs.apply(Op.AND, skipped, last.condition()), last.body());
    return List.of(new Statement.If(List.of(only), List.of()));
  }

  /** A balanced tree, so that a long chain needs no deep stack. */
  private static Expr noneOf(List<Statement.Branch> branches) {
    int half = branches.size() / 2;
    if (half == 0) {
      return branches.isEmpty() ? Expr.Const.of(1, 1) : Exprs.not(branches.get(0).condition());
    }
    return Exprs.apply(
        Op.AND, noneOf(branches.subList(0, half)), noneOf(branches.subList(half, branches.size())));
  }

  private List<Statement> cases(
      Branching branching,
      Node selector,
      Map<Block, List<Statement>> arms,
      @Nullable BitSet driven) {
    var cases = new ArrayList<Statement.Case>();
    List<Statement> otherwise = List.of();
    for (var arm : arms.entrySet()) {
      if (arm.getKey().isOtherwise()) {
        otherwise = arm.getValue();
      } else {
        cases.add(new Statement.Case(arm.getKey().keys, arm.getValue()));
      }
    }
    Expr chosen = values.of(selector);
    if (chosen instanceof Expr.Const constant) {
      return cases.stream()
          .filter(arm -> matches(arm, constant.value()))
          .findFirst()
          .map(Statement.Case::body)
          .orElse(otherwise);
    }
    if (driven != null && otherwise.isEmpty() && leavesNoCaseOut(branching, cases, driven)) {

      // Tools only see that no latch is needed if the last case is the default.
      otherwise = cases.remove(cases.size() - 1).body();
    }
    if (otherwise.isEmpty()) {
      cases.removeIf(arm -> arm.body().isEmpty());
    }
    if (cases.size() == 1
        && cases.get(0).keys().size() == 1
        && cases.get(0).keys().get(0).ignored().signum() == 0) {
      Expr equal = Exprs.apply(Op.EQ, 1, List.of(chosen, cases.get(0).keys().get(0).value()));
      return withoutEmptyArms(
          new ArrayList<>(List.of(new Statement.Branch(equal, cases.get(0).body()))), otherwise);
    }
    return cases.isEmpty()
        ? otherwise
        : List.of(new Statement.Switch(chosen, List.copyOf(cases), otherwise));
  }

  /** Bits that encode no constant of an enum count only where the wire has a value to keep. */
  private static boolean leavesNoCaseOut(
      Branching branching, List<Statement.Case> cases, BitSet driven) {
    if (!branching.isExhaustive()
        || cases.size() < branching.caseCount()
        || cases.stream().anyMatch(arm -> arm.body().isEmpty())) {
      return false;
    }
    BitSet needed = DriverCheck.always(cases.get(0).body());
    cases.forEach(arm -> needed.and(DriverCheck.always(arm.body())));
    needed.andNot(driven);
    return branching.coversEveryEncoding() || !needed.isEmpty();
  }

  private static boolean matches(Statement.Case arm, BigInteger value) {
    return arm.keys().stream()
        .anyMatch(key -> value.andNot(key.ignored()).equals(key.value().value()));
  }
}
