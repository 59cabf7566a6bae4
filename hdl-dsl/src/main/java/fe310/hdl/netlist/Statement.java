package fe310.hdl.netlist;

import java.math.BigInteger;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One step of a {@link Logic} block. Of two assignments to a bit, the later one wins. */
public sealed interface Statement {
  /** Visits each assignment with the conditions and selectors that decide whether it acts. */
  static void forEachAssign(List<Statement> body, BiConsumer<Assign, List<Expr>> visitor) {
    walk(body, List.of(), visitor);
  }

  private static void walk(
      List<Statement> body, List<Expr> outer, BiConsumer<Assign, List<Expr>> visitor) {
    for (Statement statement : body) {
      if (statement instanceof Assign assign) {
        visitor.accept(assign, outer);
        continue;
      }
      var guards = new ArrayList<>(outer);
      if (statement instanceof If chain) {
        for (Branch branch : chain.branches()) {
          guards.add(branch.condition());
          walk(branch.body(), prefix(guards), visitor);
        }
        walk(chain.otherwise(), guards, visitor);
      } else if (statement instanceof Switch choice) {
        guards.add(choice.selector());
        choice.cases().forEach(arm -> walk(arm.body(), guards, visitor));
        walk(choice.otherwise(), guards, visitor);
      }
    }
  }

  /** What a growing list holds now. A copy would cost a long chain the square of its length. */
  private static List<Expr> prefix(List<Expr> growing) {
    int size = growing.size();
    return new AbstractList<>() {
      @Override
      public Expr get(int index) {
        return growing.get(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  /**
   * Drives the bits of {@code target} from {@code low} upwards. With an {@code address}, the target
   * is that word of a memory.
   */
  record Assign(String target, @Nullable Expr address, int low, Expr value, SourceLine source)
      implements Statement {}

  /** Runs the first branch whose condition is 1. */
  record If(List<Branch> branches, List<Statement> otherwise) implements Statement {}

  /** One arm of an {@link If}. */
  record Branch(Expr condition, List<Statement> body) {}

  /** Runs the one case that has a key for the selector's value. Keys never overlap. */
  record Switch(Expr selector, List<Case> cases, List<Statement> otherwise) implements Statement {}

  /** One arm of a {@link Switch}. */
  record Case(List<Key> keys, List<Statement> body) {}

  /** Matches a selector that equals {@code value} in all bits but the {@code ignored} ones. */
  record Key(Expr.Const value, BigInteger ignored) {}
}
