package fe310.hdl.internal.lowering;

import fe310.hdl.internal.draft.Assignment;
import fe310.hdl.internal.draft.Block;
import fe310.hdl.internal.draft.Branching;
import fe310.hdl.internal.draft.Claim;
import fe310.hdl.internal.draft.Domain;
import fe310.hdl.internal.draft.ModuleDraft;
import fe310.hdl.internal.draft.Node;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which of a module's nodes are read, how often, and on behalf of which named signal. */
final class Uses {
  private final Map<Node, Integer> counts = new HashMap<>();
  private final Map<Node, String> purposes = new HashMap<>();
  private final Set<Node> conditions = new HashSet<>();
  private final Set<Branching> seen = new HashSet<>();
  private final Map<Node, BitSet> bitsRead = new HashMap<>();

  Uses(ModuleDraft module) {
    module.assignments.stream()
        .filter(assignment -> !assignment.replaced)
        .forEach(this::addAssignment);
    for (Claim claim : module.claims) {
      add(claim.condition(), "check");
      claim.shown().forEach(value -> add(value, "check"));
      addDomain(claim.domain(), true);
    }
    for (ModuleDraft child : module.children) {
      child.inheritedPorts.forEach(
          (port, driver) -> {
            if (driver != null && child.portNames.containsKey(port)) {
              add(driver, port.label.name());
            }
          });
    }
    for (int i = module.nodes.size() - 1; i >= 0; i--) {
      Node node = module.nodes.get(i);
      if (count(node) == 0 && (node.notes.isProbed || !node.notes.attributes.isEmpty())) {
        // A probe, or an attribute such as keep, is there for a signal that nothing reads.
        add(node, null);
      }
      if (node.kind == Node.Kind.REGISTER && node.domain != null && !node.drivers.isEmpty()) {
        addDomain(node.domain, node.resetValue != null);
      } else if (count(node) > 0) {
        String name = node.label.nameOrHint();
        String purpose = name == null ? purposes.get(node) : name;
        if (node.kind == Node.Kind.SLICE) {
          add(node.operands.get(0), purpose, node.low, node.width);
        } else {
          node.operands.forEach(operand -> add(operand, purpose));
        }
      }
    }
  }

  int count(Node node) {
    return counts.getOrDefault(node, 0);
  }

  /** Whether the Java reads every bit, whatever constants then make of that. */
  boolean isWhollyRead(Node node) {
    BitSet bits = bitsRead.get(node);
    return bits != null && bits.cardinality() == node.width;
  }

  /** Whether it steers a {@code when} or switch, and so is repeated for each signal set there. */
  boolean isCondition(Node node) {
    return conditions.contains(node);
  }

  /** The name of the first named thing that the node feeds. */
  @Nullable String purpose(Node node) {
    return purposes.get(node);
  }

  private void addAssignment(Assignment assignment) {
    String name = assignment.target == null ? null : assignment.target.label.nameOrHint();
    if (assignment.write != null) {
      name = assignment.write.memory().label.name();
      add(assignment.write.address(), name);
      addDomain(assignment.write.domain(), false);
    }
    add(assignment.value, name);
    for (Block block : assignment.block.path()) {
      if (block.branching != null && seen.add(block.branching)) {
        addConditions(block.branching, name);
      }
    }
  }

  private void addConditions(Branching branching, @Nullable String name) {

    addCondition(branching.selector, name);
    branching.arms.forEach(arm -> addCondition(arm.condition, name));
  }

  private void addCondition(@Nullable Node condition, @Nullable String name) {
    if (condition != null) {
      conditions.add(condition);
      add(condition, name);
    }
  }

  private void addDomain(Domain domain, boolean withReset) {
    add(domain.clock(), "clock");
    if (withReset && domain.reset() != null) {
      add(domain.reset().node(), "reset");
    }
  }

  private void add(Node node, @Nullable String purpose) {
    add(node, purpose, 0, node.width);
  }

  private void add(Node node, @Nullable String purpose, int low, int width) {
    bitsRead.computeIfAbsent(node, unused -> new BitSet()).set(low, low + width);
    counts.merge(node, 1, Integer::sum);
    if (purpose != null) {
      purposes.putIfAbsent(node, purpose);
    }
  }
}
