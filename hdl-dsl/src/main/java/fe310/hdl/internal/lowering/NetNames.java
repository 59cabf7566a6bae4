package fe310.hdl.internal.lowering;

import fe310.hdl.DesignException;
import fe310.hdl.internal.draft.Label;
import fe310.hdl.internal.draft.MemoryDraft;
import fe310.hdl.internal.draft.ModuleDraft;
import fe310.hdl.internal.draft.Node;
import fe310.hdl.internal.names.Namespace;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * The Verilog names within one module. Ports choose first, then Java's names, then made-up ones.
 */
final class NetNames {
  private final Namespace namespace = new Namespace();
  private final Map<Object, String> names = new HashMap<>();
  private final ModuleDraft module;
  private final Uses uses;

  NetNames(ModuleDraft module, Uses uses) {
    this.module = module;
    this.uses = uses;
    module.inheritedPorts.keySet().stream()
        .filter(port -> uses.count(port) > 0)
        .forEach(this::namePort);
    module.ports.forEach(this::namePort);
    for (ModuleDraft child : module.children) {
      String name =
          Objects.requireNonNullElse(
              child.label.nameOrHint(),
              Label.join(child.label.scope(), Label.uncapitalised(child.moduleName)));
      // Lint tools object to a net that has the name of the instance it is in.
      boolean hidden = !child.definition().blackBox() && child.definition().net(name).isPresent();
      allocate(child, hidden ? name + "_inst" : name);
    }
    for (MemoryDraft memory : module.memories) {
      allocate(
          memory,
          Objects.requireNonNullElse(
              memory.label.name(), Label.join(memory.label.scope(), "memory")));
    }
    for (Node node : module.nodes) {
      if (node.kind == Node.Kind.REGISTER && node.label.name() != null) {
        of(node);
      }
    }
  }

  String of(ModuleDraft child) {
    return Objects.requireNonNull(names.get(child));
  }

  String of(MemoryDraft memory) {
    return Objects.requireNonNull(names.get(memory));
  }

  String of(Node node) {
    String name = names.get(node);
    return name != null ? name : allocate(node, wanted(node));
  }

  private String wanted(Node node) {
    ModuleDraft owner = node.owner;
    if (owner != null && owner != module) {
      return of(owner) + "_" + owner.portNames.get(node);
    }
    String given = node.label.nameOrHint();
    if (given != null) {
      return given;
    }
    String stem = Objects.requireNonNullElse(uses.purpose(node), node.label.scope());
    return Label.join(stem, uses.isCondition(node) ? "condition" : role(node));
  }

  private static String role(Node node) {
    if (node.kind != Node.Kind.OPERATOR) {
      return switch (node.kind) {
        case REGISTER -> "state";
        case SLICE -> node.operands.get(0).isComputed() ? role(node.operands.get(0)) : "part";
        case MEMORY_READ -> "word";
        default -> "value";
      };
    }
    return switch (node.op) {
      case ADD -> "sum";
      case SUB -> "difference";
      case MUL, MUL_SIGNED -> "product";
      case DIV -> "quotient";
      case REM -> "remainder";
      case DONT_CARE -> "anything";
      case SHL, SHR, SHR_SIGNED -> "shifted";
      case EQ, NE, LT, LE, LT_SIGNED, LE_SIGNED -> "test";
      case MUX, INDEX -> "choice";
      case CONCAT, REPEAT -> "bits";
      case NOT -> "inverse";
      case AND, OR, XOR -> "term";
      default -> node.op.name().toLowerCase(Locale.ROOT);
    };
  }

  private String allocate(Object thing, String wanted) {
    String name = namespace.allocate(wanted);
    names.put(thing, name);
    return name;
  }

  /** A port is an interface, so it gets the name that was asked for or none. */
  private void namePort(Node port) {
    String name = port.label.name();
    if (name == null) {
      throw new DesignException(
          port.source,
          "a port of " + module.moduleName + " has no name",
          "keep it in a field, or call named(...)");
    }
    if (Namespace.isKeyword(name) || !Namespace.legalise(name).equals(name)) {
      throw new DesignException(
          port.source,
          "the port '"
              + name
              + "' of "
              + module.moduleName
              + " would have to be renamed, as Verilog does not allow that name",
          "rename the field, or call named(...)");
    }
    if (!namespace.reserve(name)) {
      throw new DesignException(
          port.source,
          module.moduleName + " has two ports called '" + name + "'",
          module.inheritedPorts.keySet().stream().anyMatch(other -> name.equals(names.get(other)))
              ? "the inherited clock domain has that name; rename the port, or make a domain of it with useDomain"
              : "rename one, or call named(...)");
    }
    names.put(port, name);
    module.portNames.put(port, name);
  }
}
