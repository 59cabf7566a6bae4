package fe310.hdl;

import fe310.hdl.internal.draft.Block;
import fe310.hdl.internal.draft.Claim;
import fe310.hdl.internal.draft.Node;
import fe310.hdl.netlist.Property;
import fe310.hdl.netlist.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Records a {@code check}, {@code assume}, {@code cover} or {@code print} under the conditions
 * around it.
 */
final class Claims {
  private Claims() {}

  static void record(Property.Kind kind, Bit condition, String message, List<Signal<?>> shown) {
    ModuleBuilder module = ModuleBuilder.current();
    Objects.requireNonNull(message);
    Bit reached = Hdl.all(module.block.path().stream().map(Claims::taken).toList());
    boolean isClaim = kind == Property.Kind.ASSERT || kind == Property.Kind.ASSUME;
    Bit whole = isClaim ? reached.implies(condition) : reached.and(condition);
    List<Node> values = shown.stream().map(signal -> signal.node).toList();
    values.forEach(module::requireReadable);
    module.claims.add(
        new Claim(kind, whole.node, message, values, module.domains.use().draft, Caller.line()));
  }

  /** Whether an arm applies, given that its {@code when} or switch is reached. */
  private static Bit taken(Block arm) {
    List<Block> arms = Objects.requireNonNull(arm.branching).arms;
    var terms = new ArrayList<Bit>();
    if (arm.keys.isEmpty()) {
      arms.subList(0, arm.index).forEach(earlier -> terms.add(matches(earlier).not()));
    }
    if (!arm.isOtherwise()) {
      terms.add(matches(arm));
    }
    return Hdl.all(terms);
  }

  private static Bit matches(Block arm) {
    if (arm.condition != null) {
      return new Bit(arm.condition);
    }
    var selector = new UInt(Objects.requireNonNull(Objects.requireNonNull(arm.branching).selector));
    return Hdl.any(arm.keys.stream().map(key -> matches(selector, key)).toList());
  }

  private static Bit matches(UInt selector, Statement.Key key) {
    UInt cared = UInt.of(key.ignored(), selector.width()).not();
    return selector.and(cared).eq(new UInt(Nodes.constant(key.value())));
  }
}
