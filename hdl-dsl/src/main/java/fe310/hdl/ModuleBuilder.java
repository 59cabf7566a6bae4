package fe310.hdl;

import fe310.hdl.internal.draft.Block;
import fe310.hdl.internal.draft.Domain;
import fe310.hdl.internal.draft.Label;
import fe310.hdl.internal.draft.ModuleDraft;
import fe310.hdl.internal.draft.Node;
import fe310.hdl.internal.lowering.ModuleLowering;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A module whose constructor is running: what is current in it, and what it may reach. */
final class ModuleBuilder extends ModuleDraft {
  final Module module;
  final List<Aggregate> aggregates = new ArrayList<>();
  final Queue<Runnable> endings = new ArrayDeque<>();
  final Domains domains;
  private final @Nullable ModuleBuilder around;
  private final @Nullable Block blockInParent;

  private ModuleBuilder(Module module, @Nullable ModuleBuilder parent) {
    super(
        module.getClass(),
        module instanceof BlackBox,
        parent,
        Caller.declaration(module.getClass()),
        Caller.instantiation(module.getClass()),
        Labels.of(parent, null));
    this.module = module;
    around = parent;
    blockInParent = parent == null ? null : parent.block;
    domains = new Domains(inherit(parent == null ? null : parent.domains.use().draft));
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
    elaboration.open = builder.around;
    if (builder.parent != null) {
      Labels.offerVariable(builder.label);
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

  void requireOpen(String method) {
    if (definition != null) {
      throw Mistakes.here(
          method + " is called when " + moduleName + " is complete, too late to have an effect",
          "call it in the constructor");
    }
  }

  /** What belongs to an instance can change for as long as the module around it can. */
  void requireParentOpen(String method) {
    (around == null ? this : around).requireOpen(method);
  }

  /** Refuses a signal that is not this module's own, a child's port or a constant. */
  void requireVisible(Node node) {
    ModuleDraft owner = node.owner;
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
    requireReadable(next.draft.clock());
    Domain.Reset reset = next.draft.reset();
    if (reset != null) {
      requireReadable(reset.node());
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
    } else if (value instanceof MemoryOf<?> memory) {
      nameField(name, memory.bits());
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

  private ClockDomain inherit(@Nullable Domain outer) {
    Node clock = inheritPort("clk", outer == null ? null : outer.clock());
    if (outer == null) {
      return new ClockDomain(
          clock, false, new Domain.Reset(inheritPort("reset", null), false, false));
    }
    Domain.Reset reset = outer.reset();
    if (reset != null) {
      Node port = inheritPort(reset.activeLow() ? "reset_n" : "reset", reset.node());
      reset = new Domain.Reset(port, reset.async(), reset.activeLow());
    }
    return new ClockDomain(clock, outer.fallingEdge(), reset);
  }

  private Node inheritPort(String name, @Nullable Node driver) {
    Node port = Nodes.inheritedPort(this, name);
    inheritedPorts.put(port, driver);
    return port;
  }
}
