package fe310.hdl;

import fe310.hdl.netlist.Statement;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A {@code when} chain or a switch, with the arms given so far. */
final class Branching {
  private final ModuleBuilder owner = ModuleBuilder.current();
  final Block outer = owner.block;
  final List<Block> arms = new ArrayList<>();

  /** Null for a {@code when} chain. */
  final @Nullable Node selector;

  /** How many values the selector can take. */
  BigInteger valueCount = BigInteger.ZERO;

  /** The values of the keys so far, by the bits that they ignore. */
  private final Map<BigInteger, Set<BigInteger>> keys = new HashMap<>();

  private BigInteger covered = BigInteger.ZERO;

  Branching(@Nullable Node selector) {
    this.selector = selector;
    if (selector != null) {
      owner.requireReadable(selector);
      valueCount = BigInteger.ONE.shiftLeft(selector.width);
    }
  }

  void addBranch(Node condition, Runnable body) {
    owner.requireReadable(condition);
    run(new Block(this, condition, List.of()), body);
  }

  void addCase(List<Statement.Key> caseKeys, Runnable body) {
    if (caseKeys.isEmpty()) {
      return;
    }
    for (Statement.Key key : caseKeys) {
      if (overlapsEarlier(key)) {
        String value =
            Objects.requireNonNullElse(key.value().label(), key.value().value().toString());
        throw Mistakes.here(
            "the case "
                + value
                + " of the switch on "
                + Mistakes.describe(Objects.requireNonNull(selector))
                + " overlaps an earlier one",
            "merge the two, or use when and elseWhen if the first should win");
      }
      keys.computeIfAbsent(key.ignored(), unused -> new HashSet<>()).add(key.value().value());
      covered = covered.add(BigInteger.ONE.shiftLeft(key.ignored().bitCount()));
    }
    run(new Block(this, null, caseKeys), body);
  }

  void addOtherwise(Runnable body) {
    run(new Block(this, null, List.of()), body);
  }

  /** Whether the keys of a switch leave no value to its {@code otherwise}. */
  boolean isExhaustive() {
    return covered.equals(valueCount);
  }

  /** Whether that holds even for bits that encode no constant of the selector's enum. */
  boolean coversEveryEncoding() {
    return selector != null && covered.equals(BigInteger.ONE.shiftLeft(selector.width));
  }

  int caseCount() {
    return arms.size() - (!arms.isEmpty() && arms.get(arms.size() - 1).isOtherwise() ? 1 : 0);
  }

  private void run(Block arm, Runnable body) {
    if (!arms.isEmpty() && arms.get(arms.size() - 1).isOtherwise()) {
      throw Mistakes.here(
          "this arm follows the otherwise, so it can never apply", "put otherwise last");
    }
    if (ModuleBuilder.current() != owner || owner.block != outer) {
      throw Mistakes.here(
          "this arm is not in the block that its when or switchOn is in",
          "chain it directly to the arm before it");
    }
    arms.add(arm);
    owner.block = arm;
    try {
      body.run();
    } finally {
      owner.block = outer;
    }
  }

  private boolean overlapsEarlier(Statement.Key key) {
    BigInteger value = key.value().value();
    for (var alike : keys.entrySet()) {
      BigInteger ignored = alike.getKey().or(key.ignored());
      boolean overlaps =
          ignored.equals(alike.getKey())
              ? alike.getValue().contains(value.andNot(ignored))
              : alike.getValue().stream()
                  .anyMatch(other -> other.xor(value).andNot(ignored).signum() == 0);
      if (overlaps) {
        return true;
      }
    }
    return false;
  }
}
