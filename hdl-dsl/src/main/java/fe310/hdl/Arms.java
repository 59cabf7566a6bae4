package fe310.hdl;

import fe310.hdl.internal.draft.Block;
import fe310.hdl.internal.draft.Branching;
import fe310.hdl.internal.draft.Node;
import fe310.hdl.netlist.Statement;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs the arms of a {@code when} chain or a switch, each in a block of its own. */
final class Arms {
  private final ModuleBuilder owner = ModuleBuilder.current();
  final Branching branching;

  /** A {@code when} chain has no selector. */
  Arms(@Nullable Node selector) {
    if (selector != null) {
      owner.requireReadable(selector);
    }
    branching = new Branching(owner.block, selector);
  }

  void addBranch(Node condition, Runnable body) {
    owner.requireReadable(condition);
    run(new Block(branching, condition, List.of()), body);
  }

  void addCase(List<Statement.Key> caseKeys, Runnable body) {
    if (caseKeys.isEmpty()) {
      return;
    }
    for (Statement.Key key : caseKeys) {
      if (branching.overlapsEarlier(key)) {
        String value =
            Objects.requireNonNullElse(key.value().label(), key.value().value().toString());
        throw Mistakes.here(
            "the case "
                + value
                + " of the switch on "
                + Mistakes.describe(Objects.requireNonNull(branching.selector))
                + " overlaps an earlier one",
            "merge the two, or use when and elseWhen if the first should win");
      }
      branching.addKey(key);
    }
    run(new Block(branching, null, caseKeys), body);
  }

  void addOtherwise(Runnable body) {
    run(new Block(branching, null, List.of()), body);
  }

  private void run(Block arm, Runnable body) {
    List<Block> arms = branching.arms;
    if (!arms.isEmpty() && arms.get(arms.size() - 1).isOtherwise()) {
      throw Mistakes.here(
          "this arm follows the otherwise, so it can never apply", "put otherwise last");
    }
    if (ModuleBuilder.current() != owner || owner.block != branching.outer) {
      throw Mistakes.here(
          "this arm is not in the block that its when or switchOn is in",
          "chain it directly to the arm before it");
    }
    arms.add(arm);
    owner.block = arm;
    // An arm within another is watched as part of that one.
    Map<Field, Data> fields =
        branching.outer.branching == null ? Fields.reassignable(owner.module) : Map.of();
    try {
      body.run();
    } finally {
      owner.block = branching.outer;
    }
    if (!fields.isEmpty()) {
      Map<Field, Data> now = Fields.reassignable(owner.module);
      fields.forEach((field, before) -> warnIfReassigned(field, before, now.get(field)));
    }
  }

  private static void warnIfReassigned(Field field, Data before, @Nullable Data after) {
    if (!before.equals(after)) {
      Warnings.here(
          () ->
              "this arm assigns the field "
                  + field.getName()
                  + " with =, which Java does once, whatever the condition",
          "write " + field.getName() + ".set(...)");
    }
  }
}
