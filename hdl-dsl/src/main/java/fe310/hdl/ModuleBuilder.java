package fe310.hdl;

import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.SourceLine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All that a module's constructor has said so far. */
final class ModuleBuilder {
  final Module module;
  final @Nullable ModuleBuilder parent;
  final SourceLine source;
  final SourceLine instantiation;
  final Label label;

  /** In order of creation, so an operator always follows its operands. */
  final List<Node> nodes = new ArrayList<>();

  final List<Node> ports = new ArrayList<>();
  final List<Aggregate> aggregates = new ArrayList<>();
  final List<Memory> memories = new ArrayList<>();
  final List<ModuleBuilder> children = new ArrayList<>();
  final List<Assignment> assignments = new ArrayList<>();
  final Queue<Runnable> endings = new ArrayDeque<>();
  final List<Claim> claims = new ArrayList<>();
  final Pads pads = new Pads(this);
  final Map<String, Object> parameters = new LinkedHashMap<>();
  final Map<String, String> attributes = new TreeMap<>();
  final Map<String, String> files = new TreeMap<>();

  /** The inherited clock and reset ports, each with the parent's signal that drives it. */
  final Map<Node, @Nullable Node> inheritedPorts = new LinkedHashMap<>();

  /** Filled when the module is closed. */
  final Map<Node, String> portNames = new LinkedHashMap<>();

  private final @Nullable Block blockInParent;
  String moduleName;
  String description = "";
  String scope = "";
  Block block = Block.root();
  final Domains domains;
  private @Nullable ModuleDef definition;

  private ModuleBuilder(Module module, @Nullable ModuleBuilder parent) {
    this.module = module;
    this.parent = parent;
    source = Caller.declaration(module.getClass());
    instantiation = Caller.instantiation(module.getClass());
    label = new Label(parent);
    blockInParent = parent == null ? null : parent.block;
    moduleName = className(module.getClass());
    domains = new Domains(inherit(parent == null ? null : parent.domains.use()));
  }

  static ModuleBuilder open(Module module) {
    Elaboration elaboration = Elaboration.running();
    if (elaboration == null) {
      String name = className(module.getClass());
      throw new DesignException(
          Caller.instantiation(module.getClass()),
          name + " is constructed outside any design",
          "write Design.of(() -> new " + name + "(...))");
    }
    var builder = new ModuleBuilder(module, elaboration.open);
    elaboration.open = builder;
    return builder;
  }

  static void close(ModuleBuilder builder) {
    ModuleBuilder innermost = current();
    if (builder.definition != null) {
      throw Mistakes.here(
          builder.moduleName + " is a child already", "construct a new one for each use");
    }
    if (innermost != builder) {
      throw Mistakes.notAChild(innermost);
    }
    Elaboration elaboration = Objects.requireNonNull(Elaboration.running());
    while (!builder.endings.isEmpty()) {
      builder.endings.remove().run();
    }
    builder.nameMembers();
    builder.domains.check();
    for (Aggregate aggregate : builder.aggregates) {
      if (aggregate instanceof Bundle bundle) {
        bundle.requireUnchanged();
      }
    }
    elaboration.open = builder.parent;
    if (builder.parent != null) {
      builder.label.offerVariable();
      builder.parent.children.add(builder);
    }
    builder.definition = elaboration.library.share(new ModuleLowering(builder).lower());
    builder.portNames.keySet().forEach(port -> port.becomeChildPort(builder.blockInParent));
  }

  static ModuleBuilder current() {
    ModuleBuilder builder = currentOrNull();
    if (builder == null) {
      throw new DesignException(
          Caller.line(),
          "hardware is described outside any module",
          "move this into the constructor of a Module");
    }
    return builder;
  }

  static @Nullable ModuleBuilder currentOrNull() {
    Elaboration elaboration = Elaboration.running();
    return elaboration == null ? null : elaboration.open;
  }

  ModuleDef definition() {
    return Objects.requireNonNull(definition);
  }

  void requireOpen(String method) {
    if (definition != null) {
      throw Mistakes.here(
          method + " is called when " + moduleName + " is complete, too late to have an effect",
          "call it in the constructor");
    }
  }

  /** What belongs to an instance can change for as long as the module around it can. */
  void requireParentOpen(String method) {
    (parent == null ? this : parent).requireOpen(method);
  }

  /** Refuses a signal that is not this module's own, a child's port or a constant. */
  void requireVisible(Node node) {
    ModuleBuilder owner = node.owner;
    if (owner == null || owner == this) {
      return;
    }
    if (owner.parent != this || !owner.portNames.containsKey(node)) {
      throw Mistakes.foreign(node.label, owner);
    }
  }

  void requireReadable(Node node) {
    requireVisible(node);
    if (node.whole().kind == Node.Kind.INOUT) {
      throw Mistakes.here(
          Mistakes.describe(node) + " is an inout, which logic cannot read",
          "read what tristate(enable, value) returns, or the output of a pad cell");
    }
  }

  void useDomain(ClockDomain next, boolean forOneBody) {
    requireReadable(next.clock);
    if (next.reset != null) {
      requireReadable(next.reset.node());
    }
    domains.enter(next, forOneBody);
  }

  <T> T inScope(String name, Supplier<T> body) {
    String outer = scope;
    scope = Label.join(outer, name);
    try {
      return body.get();
    } finally {
      scope = outer;
    }
  }

  /** Passes names down from the module's fields, bundles and vectors. Safe to repeat. */
  void nameMembers() {
    Fields.forEach(module, (field, value) -> nameField(field.getName(), value));
    aggregates.forEach(Aggregate::nameMembers);
  }

  private void nameField(String name, @Nullable Object value) {
    if (value instanceof Data data) {
      data.label().offerField(this, name);
    } else if (value instanceof Memory memory) {
      memory.label.offerField(this, name);
    } else if (value instanceof Module child) {
      child.builder.label.offerField(this, name);
    } else if (value instanceof Object[] array) {
      nameField(name, Arrays.asList(array));
    } else if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        nameField(name + "_" + i, list.get(i));
      }
    } else {
      Fields.forEachWithin(name, value, this::nameContainedPort);
    }
  }

  /** Other signals in a map or record are better named after their use. */
  private void nameContainedPort(String name, Data data) {
    if (data.leaves().stream().anyMatch(leaf -> leaf.signal().node.isPort())) {
      data.label().offerPlace(this, name);
    }
  }

  private ClockDomain inherit(@Nullable ClockDomain outer) {
    Node clock = inheritPort("clk", outer == null ? null : outer.clock);
    if (outer == null) {
      return new ClockDomain(
          clock, false, new ClockDomain.Reset(inheritPort("reset", null), false, false));
    }
    ClockDomain.Reset reset = outer.reset;
    if (reset != null) {
      Node port = inheritPort(reset.activeLow() ? "reset_n" : "reset", reset.node());
      reset = new ClockDomain.Reset(port, reset.async(), reset.activeLow());
    }
    return new ClockDomain(clock, outer.fallingEdge, reset);
  }

  private Node inheritPort(String name, @Nullable Node driver) {
    Node port = Node.inheritedPort(this, name);
    inheritedPorts.put(port, driver);
    return port;
  }

  private static String className(Class<?> type) {
    return type.isAnonymousClass() ? className(type.getSuperclass()) : type.getSimpleName();
  }
}
