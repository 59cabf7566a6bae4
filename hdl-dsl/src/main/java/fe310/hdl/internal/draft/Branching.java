package fe310.hdl.internal.draft;

import fe310.hdl.netlist.Statement;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A {@code when} chain or a switch, with the arms given so far. */
public final class Branching {
  public final Block outer;
  public final List<Block> arms = new ArrayList<>();

  /** Null for a {@code when} chain. */
  public final @Nullable Node selector;

  /** How many values the selector can take. */
  public BigInteger valueCount = BigInteger.ZERO;

  /** The values of the keys so far, by the bits that they ignore. */
  private final Map<BigInteger, Set<BigInteger>> keys = new HashMap<>();

  private BigInteger covered = BigInteger.ZERO;

  public Branching(Block outer, @Nullable Node selector) {
    this.outer = outer;
    this.selector = selector;
    if (selector != null) {
      valueCount = BigInteger.ONE.shiftLeft(selector.width);
    }
  }

  public void addKey(Statement.Key key) {
    keys.computeIfAbsent(key.ignored(), unused -> new HashSet<>()).add(key.value().value());
    covered = covered.add(BigInteger.ONE.shiftLeft(key.ignored().bitCount()));
  }

  /** Whether the keys of a switch leave no value to its {@code otherwise}. */
  public boolean isExhaustive() {
    return covered.equals(valueCount);
  }

  /** Whether that holds even for bits that encode no constant of the selector's enum. */
  public boolean coversEveryEncoding() {
    return selector != null && covered.equals(BigInteger.ONE.shiftLeft(selector.width));
  }

  public int caseCount() {
    return arms.size() - (!arms.isEmpty() && arms.get(arms.size() - 1).isOtherwise() ? 1 : 0);
  }

  public boolean overlapsEarlier(Statement.Key key) {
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
