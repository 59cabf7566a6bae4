package fe310.hdl.internal.lowering;

import fe310.hdl.DesignException;
import fe310.hdl.internal.Wiring;
import fe310.hdl.internal.check.DriverCheck;
import fe310.hdl.internal.draft.Assignment;
import fe310.hdl.internal.draft.Claim;
import fe310.hdl.internal.draft.MemoryDraft;
import fe310.hdl.internal.draft.ModuleDraft;
import fe310.hdl.internal.draft.Node;
import fe310.hdl.internal.names.Namespace;
import fe310.hdl.netlist.Clocking;
import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Instance;
import fe310.hdl.netlist.Logic;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Net;
import fe310.hdl.netlist.Property;
import fe310.hdl.netlist.SourceLine;
import fe310.hdl.netlist.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns what a constructor said into a {@link ModuleDef}, and refuses what is left undriven. */
public final class ModuleLowering {
  private final ModuleDraft module;
  private final Uses uses;
  private final NetNames names;
  private final ValueLowering values;
  private final StatementLowering statements;
  private final Map<Node, Logic> wireLogic = new HashMap<>();
  private final Set<Net.Group> bundlesInUse = new HashSet<>();

  public ModuleLowering(ModuleDraft module) {
    this.module = module;
    uses = new Uses(module);
    names = new NetNames(module, uses);
    values = new ValueLowering(module, uses, names);
    statements = new StatementLowering(values, names);
  }

  public ModuleDef lower() {
    boolean blackBox = module.blackBox;
    if (blackBox
        && !(module.assignments.isEmpty()
            && module.children.isEmpty()
            && module.claims.isEmpty()
            && module.memories.isEmpty())) {
      throw new DesignException(
          module.source,
          "the black box " + module.moduleName + " has logic",
          "keep only its ports, and put the logic in a Module around it");
    }
    var declared = new ArrayList<>(module.nodes.stream().filter(this::isDeclared).toList());
    List<Instance> instances =
        module.children.stream().map(child -> instance(child, declared)).toList();
    if (!blackBox) {
      declared.forEach(this::drive);
      module.memories.forEach(this::requireFilled);
    }
    List<Logic> clocked = clockedLogic(declared);
    List<Property> properties = module.claims.stream().map(this::property).toList();

    // Only now is it known which computed values need wires. They go in the order of the source.
    wireLogic.putAll(values.wires);
    var ordered = new LinkedHashSet<Node>();
    ordered.addAll(module.portNames.keySet());
    Set<Node> needed = new HashSet<>(declared);
    module.nodes.stream()
        .filter(node -> needed.contains(node) || wireLogic.containsKey(node))
        .forEach(ordered::add);
    ordered.addAll(declared);
    ordered.addAll(values.wires.keySet());
    var logic =
        new ArrayList<>(
            ordered.stream()
                .filter(node -> !node.isPort() || node.owner != module)
                .map(wireLogic::get)
                .filter(Objects::nonNull)
                .toList());
    module.portNames.keySet().stream()
        .map(wireLogic::get)
        .filter(Objects::nonNull)
        .forEach(logic::add);
    logic.addAll(clocked);

    for (Node node : ordered) {
      Net.Group group = group(node);
      if (group != null && (uses.count(node) > 0 || (node.isPort() && !node.drivers.isEmpty()))) {
        bundlesInUse.add(group);
      }
    }
    var definition =
        new ModuleDef(
            module.moduleName,
            module.javaClass.getName(),
            module.description,
            module.source,
            blackBox,
            Collections.unmodifiableMap(module.files),
            ordered.stream().map(this::net).toList(),
            module.memories.stream().map(memory -> memory.define(names.of(memory))).toList(),
            instances,
            List.copyOf(logic),
            properties);
    ProbeLowering.lower(module, names);
    Set<String> dispensable =
        plainWires(ordered, node -> node.isComputed() || node.reading == Node.Reading.SELECT);
    ModuleDef finished =
        Wiring.connectDirectly(
            Wiring.withoutUnread(definition, dispensable),
            plainWires(declared, node -> node.owner != module && node.kind != Node.Kind.INOUT));
    recordNames(finished, needed);
    return finished;
  }

  private void recordNames(ModuleDef finished, Set<Node> declared) {
    Set<String> nets = finished.nets().stream().map(Net::name).collect(Collectors.toSet());
    for (Node node : module.nodes) {
      boolean hasValue = node.isComputed() ? uses.count(node) > 0 : declared.contains(node);
      if (hasValue && values.of(node) instanceof Expr.Ref ref && nets.contains(ref.net())) {
        module.verilogNames.put(node, ref.net());
      }
    }
    module.memories.forEach(memory -> module.verilogNames.put(memory, names.of(memory)));
    module.children.forEach(child -> module.verilogNames.put(child, names.of(child)));
  }

  private boolean isDeclared(Node node) {
    if (node.isPort()) {
      return module.portNames.containsKey(node);
    }
    return !node.isComputed() && (uses.count(node) > 0 || !node.drivers.isEmpty());
  }

  /** The names of some wires, but not of those that must stay for what is said about them. */
  private Set<String> plainWires(Collection<Node> nodes, Predicate<Node> wanted) {
    return nodes.stream()
        .filter(node -> wanted.test(node) && !node.notes.needWire())
        .map(names::of)
        .collect(Collectors.toSet());
  }

  private Instance instance(ModuleDraft child, List<Node> declared) {
    var connections = new LinkedHashMap<String, Expr>();
    child.portNames.forEach(
        (port, name) -> {
          if (port.kind == Node.Kind.INOUT) {
            connections.put(name, padConnection(port, declared));
            return;
          }
          Node outside = child.inheritedPorts.get(port);
          if (outside == null) {
            declared.add(port);
          }
          connections.put(name, values.asNet(outside == null ? port : outside));
        });

    return new Instance(
        names.of(child),
        child.definition().name(),
        Collections.unmodifiableMap(connections),
        Collections.unmodifiableMap(child.parameters),
        Collections.unmodifiableMap(child.attributes),
        child.instantiation);
  }

  private Expr padConnection(Node pad, List<Node> declared) {
    if (!pad.notes.attributes.isEmpty()) {
      throw new DesignException(
          pad.source,
          describe(pad)
              + " has an attribute, but a black box's inout has no declaration to carry it",
          "put the attribute on the inout that it is attached to");
    }
    if (module.pads.firstLoose(pad) >= 0) {
      declared.add(pad);
    }
    return PadLowering.connection(module.pads, pad, names);
  }

  private void drive(Node node) {
    if (node.kind == Node.Kind.INOUT) {
      PadLowering.requireAttached(module, node, () -> describe(node), source(node));
    }
    boolean own = node.owner == module;
    boolean needsDriver =
        own
            ? node.kind != Node.Kind.INPUT && node.kind != Node.Kind.INOUT
            : node.kind == Node.Kind.INPUT;
    if (!needsDriver) {
      return;
    }
    if (node.drivers.isEmpty()) {
      throw undriven(node);
    }
    if (node.kind != Node.Kind.REGISTER) {
      List<Assignment> drivers = node.drivers.effective();
      List<Statement> body = statements.combinational(node, drivers);
      DriverCheck.requireComplete(describe(node), node.width, body, drivers.get(0).source);
      wireLogic.put(node, new Logic(null, body));
    }
  }

  private DesignException undriven(Node node) {
    String fix =
        node.kind == Node.Kind.REGISTER
            ? "set it, or use a constant in its place"
            : "set it, to a constant if it is not needed";
    return new DesignException(source(node), describe(node) + " is never driven", fix);
  }

  private void requireFilled(MemoryDraft memory) {
    if (!memory.written && memory.contents.isEmpty()) {

      throw new DesignException(
          memory.source,
          "the memory '" + names.of(memory) + "' of " + module.moduleName + " is never written",
          "write it, or give it contents");
    }
  }

  private String describe(Node node) {
    ModuleDraft owner = node.owner;
    if (owner != null && owner != module) {
      return "the "
          + node.kind.name().toLowerCase(Locale.ROOT)
          + " '"
          + owner.portNames.get(node)
          + "' of the child '"
          + names.of(owner)
          + "'";
    }
    return "the "
        + node.kind.name().toLowerCase(Locale.ROOT)
        + " '"
        + names.of(node)
        + "' of "
        + module.moduleName;
  }

  private SourceLine source(Node node) {
    return node.owner == null || node.owner == module ? node.source : node.owner.instantiation;
  }

  private List<Logic> clockedLogic(List<Node> declared) {
    Map<Clocking, List<Assignment>> groups = new LinkedHashMap<>();
    for (Assignment assignment : module.assignments) {
      Clocking clocking =
          assignment.write != null
              ? values.clocking(assignment.write.domain(), false)
              : clocking(assignment.target);
      if (clocking != null && !assignment.replaced) {
        groups.computeIfAbsent(clocking, unused -> new ArrayList<>()).add(assignment);
      }
    }
    Map<Clocking, List<Node>> registers = new HashMap<>();
    for (Node node : declared) {
      Clocking clocking = clocking(node);
      if (clocking != null) {
        registers.computeIfAbsent(clocking, unused -> new ArrayList<>()).add(node);
      }
    }
    var logic = new ArrayList<Logic>();
    groups.forEach(
        (clocking, assignments) -> {
          var body = new ArrayList<>(statements.clocked(assignments));
          var set = new HashSet<String>();
          Statement.forEachAssign(body, (assign, guards) -> set.add(assign.target()));
          // A register whose every set is under a constant false condition just holds.
          for (Node node : registers.getOrDefault(clocking, List.of())) {
            if (!set.contains(names.of(node))) {
              body.add(new Statement.Assign(names.of(node), null, 0, values.of(node), node.source));
            }
          }
          if (!body.isEmpty()) {
            logic.add(new Logic(clocking, List.copyOf(body)));
          }
        });
    return logic;
  }

  private @Nullable Clocking clocking(@Nullable Node node) {
    if (node == null || node.kind != Node.Kind.REGISTER || node.domain == null) {
      return null;
    }
    return values.clocking(node.domain, node.resetValue != null);
  }

  private Property property(Claim claim) {
    var shown = new LinkedHashMap<String, Expr>();
    var captions = new Namespace();
    for (Node value : claim.shown()) {
      String caption = Objects.requireNonNullElse(value.label.nameOrHint(), "value" + shown.size());
      shown.put(captions.reserve(caption) ? caption : captions.allocate(caption), values.of(value));
    }

    return new Property(
        claim.kind(),
        values.of(claim.condition()),
        claim.message(),
        Collections.unmodifiableMap(shown),
        values.clocking(claim.domain(), true),
        claim.source());
  }

  private Net net(Node node) {
    boolean own = node.owner == module;
    Net.Kind kind = own && !node.isComputed() ? Net.Kind.valueOf(node.kind.name()) : Net.Kind.WIRE;
    Clocking clocking = clocking(node);
    return new Net(
        names.of(node),
        node.width,
        kind,
        node.signed,
        node.label.name() != null,
        source(node),
        group(node),
        clocking == null ? null : new Net.Register(clocking, node.resetValue, node.powerOnValue),
        node.notes.crossing,
        Collections.unmodifiableMap(node.notes.attributes),
        node.notes.comment,
        mayBeUnused(node));
  }

  private Net.@Nullable Group group(Node node) {
    Net.Group group = node.label.group();
    return group != null && node.owner != null && node.owner != module
        ? new Net.Group(names.of(node.owner) + "_" + group.name(), group.type())
        : group;
  }

  /**
   * Besides what the Java marks: the rest of a result of which it takes a part, what only a folded
   * option reads, and members of a bundle that is in use, since a module takes of an interface what
   * it needs.
   */
  private boolean mayBeUnused(Node node) {
    Net.Group group = group(node);
    return node.notes.mayBeUnused
        || node.isComputed()
        || node.reading == Node.Reading.SELECT
        || uses.isWhollyRead(node)
        || (group != null && bundlesInUse.contains(group) && !group.type().equals("Vec"));
  }
}
