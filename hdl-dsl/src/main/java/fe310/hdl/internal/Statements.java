package fe310.hdl.internal;

import fe310.hdl.netlist.Statement;
import fe310.hdl.netlist.Statement.Assign;
import fe310.hdl.netlist.Statement.Branch;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Shortens a block of statements without changing what it does. */
public final class Statements {
  private Statements() {}

  public static List<Statement> simplified(List<Statement> body) {
    return simplified(body, null);
  }

  /** A constant condition may have left an assignment that makes all before it pointless. */
  public static List<Statement> fromLastWhole(List<Statement> body, int width) {
    for (int i = body.size() - 1; i > 0; i--) {
      if (body.get(i) instanceof Assign assign && assign.value().width() == width) {
        return List.copyOf(body.subList(i, body.size()));
      }
    }
    return body;
  }

  /** The assignment that ran just before the body, if there is one, tells what changes nothing. */
  private static List<Statement> simplified(List<Statement> body, @Nullable Assign before) {
    var result = new ArrayList<Statement>();
    Assign last = before;
    for (Statement statement : merged(body)) {
      Statement next = folded(statement, last);
      if (next instanceof Assign assign
          && last != null
          && !result.isEmpty()
          && samePlace(last, assign)) {
        if (last.value().equals(assign.value())) {
          continue;
        }
        result.remove(result.size() - 1);
      }
      result.add(next);
      last = next instanceof Assign assign ? assign : null;
    }
    return List.copyOf(result);
  }

  /** A decision that ends in one assignment whichever way it goes becomes that assignment. */
  private static Statement folded(Statement statement, @Nullable Assign before) {
    var arms = new ArrayList<List<Statement>>();
    UnaryOperator<List<Statement>> arm =
        body -> {
          arms.add(simplified(body, before));
          return arms.get(arms.size() - 1);
        };
    Statement rebuilt = statement;
    if (statement instanceof Statement.If chain) {
      var branches = new ArrayList<Branch>();
      chain
          .branches()
          .forEach(each -> branches.add(new Branch(each.condition(), arm.apply(each.body()))));
      rebuilt = new Statement.If(List.copyOf(branches), arm.apply(chain.otherwise()));
    } else if (statement instanceof Statement.Switch choice) {
      var cases = new ArrayList<Statement.Case>();
      choice
          .cases()
          .forEach(each -> cases.add(new Statement.Case(each.keys(), arm.apply(each.body()))));
      rebuilt =
          new Statement.Switch(
              choice.selector(), List.copyOf(cases), arm.apply(choice.otherwise()));
    }
    Assign common = null;
    for (List<Statement> body : arms) {
      Assign outcome =
          body.isEmpty()
              ? before
              : body.size() == 1 && body.get(0) instanceof Assign only ? only : null;
      if (outcome == null
          || (common != null
              && !(samePlace(common, outcome) && common.value().equals(outcome.value())))) {
        return rebuilt;
      }
      common = common == null ? outcome : common;
    }
    return common == null ? rebuilt : common;
  }

  /** Neighbouring ifs on one condition become one. No block changes what its conditions read. */
  private static List<Statement> merged(List<Statement> body) {
    var merged = new ArrayList<Statement>();
    Branch open = null;
    for (Statement statement : body) {
      Branch next = loneBranch(statement);
      if (next == null) {
        open = null;
        merged.add(statement);
      } else if (open != null && open.condition().equals(next.condition())) {
        open.body().addAll(next.body());
      } else {
        open = new Branch(next.condition(), new ArrayList<>(next.body()));
        merged.add(new Statement.If(List.of(open), List.of()));
      }
    }
    return merged;
  }

  private static @Nullable Branch loneBranch(Statement statement) {
    return statement instanceof Statement.If chain
            && chain.branches().size() == 1
            && chain.otherwise().isEmpty()
        ? chain.branches().get(0)
        : null;
  }

  private static boolean samePlace(Assign a, Assign b) {
    return a.target().equals(b.target())
        && Objects.equals(a.address(), b.address())
        && a.low() == b.low()
        && a.value().width() == b.value().width();
  }
}
