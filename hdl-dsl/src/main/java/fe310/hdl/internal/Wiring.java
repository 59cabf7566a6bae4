package fe310.hdl.internal;

import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Instance;
import fe310.hdl.netlist.Logic;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Net;
import fe310.hdl.netlist.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Removes wires that do nothing, or nothing but join a child's port to one other net. */
public final class Wiring {
  private Wiring() {}

  /** The one assignment of a block that is just an {@code assign}, or else null. */
  public static Statement.@Nullable Assign asContinuous(Logic logic) {
    return logic.clocking() == null
            && logic.body().size() == 1
            && logic.body().get(0) instanceof Statement.Assign assign
        ? assign
        : null;
  }

  /** Drops those of the dispensable wires that nothing reads, as when a constant decided. */
  public static ModuleDef withoutUnread(ModuleDef module, Set<String> dispensable) {
    Map<String, Integer> uses = new HashMap<>();
    Reads.forEachName(module, name -> uses.merge(name, 1, Integer::sum));
    Map<String, Logic> drivers = new HashMap<>();
    for (Logic block : module.logic()) {
      Statement.forEachAssign(
          block.body(), (assign, guards) -> drivers.put(assign.target(), block));
    }
    var pending =
        new ArrayDeque<>(dispensable.stream().filter(name -> !uses.containsKey(name)).toList());
    Set<String> dropped = new HashSet<>();
    Set<Logic> droppedLogic = Collections.newSetFromMap(new IdentityHashMap<>());
    Consumer<String> release =
        name -> {
          if (uses.merge(name, -1, Integer::sum) == 0 && dispensable.contains(name)) {
            pending.add(name);
          }
        };
    while (!pending.isEmpty()) {
      String name = pending.remove();
      Logic driver = Objects.requireNonNull(drivers.get(name));
      dropped.add(name);
      droppedLogic.add(driver);
      Reads.forEachValue(driver.body(), value -> value.forEachRead(release));
    }
    return module.withBody(
        module.nets().stream().filter(net -> !dropped.contains(net.name())).toList(),
        module.instances(),
        module.logic().stream().filter(block -> !droppedLogic.contains(block)).toList());
  }

  public static ModuleDef connectDirectly(ModuleDef module, Set<String> portWires) {
    if (portWires.isEmpty()) {
      return module;
    }
    // Its own connection counts as one use of a port's wire.
    Map<String, Integer> uses = new HashMap<>();
    Reads.forEachName(module, name -> uses.merge(name, 1, Integer::sum));

    Set<String> driven = new HashSet<>();
    module
        .logic()
        .forEach(
            logic ->
                Statement.forEachAssign(
                    logic.body(), (assign, guards) -> driven.add(assign.target())));

    Map<String, Expr> replacements = new HashMap<>();
    var logic = new ArrayList<Logic>();
    for (Logic block : module.logic()) {
      Statement.Assign assign = asContinuous(block);
      Expr value = assign == null ? null : assign.value();
      if (assign == null || !(value instanceof Expr.Ref || value instanceof Expr.Const)) {
        logic.add(block);
      } else if (portWires.contains(assign.target())
          && uses.getOrDefault(assign.target(), 0) == 1) {
        replacements.put(assign.target(), value);
      } else if (value instanceof Expr.Ref ref
          && portWires.contains(ref.net())
          && !driven.contains(ref.net())
          && uses.getOrDefault(ref.net(), 0) == 2) {
        replacements.put(ref.net(), new Expr.Ref(assign.target(), ref.width()));
      } else {
        logic.add(block);
      }
    }
    List<Net> nets =
        module.nets().stream().filter(net -> !replacements.containsKey(net.name())).toList();
    return module.withBody(
        nets,
        module.instances().stream().map(child -> reconnect(child, replacements)).toList(),
        logic);
  }

  private static Instance reconnect(Instance child, Map<String, Expr> replacements) {
    var connections = new LinkedHashMap<String, Expr>();
    child
        .connections()
        .forEach(
            (port, net) ->
                connections.put(
                    port,
                    net instanceof Expr.Ref ref ? replacements.getOrDefault(ref.net(), net) : net));
    return new Instance(
        child.name(),
        child.module(),
        Collections.unmodifiableMap(connections),
        child.parameters(),
        child.attributes(),
        child.source());
  }
}
