package fe310.tools.internal.structure;

import fe310.hdl.internal.SpinalClocks;
import fe310.hdl.netlist.Clocking;
import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Instance;
import fe310.hdl.netlist.Logic;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Net;
import fe310.hdl.netlist.Netlist;
import fe310.hdl.netlist.Op;
import fe310.hdl.netlist.Statement;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the inputs that reset a design's clock domains, by following each reset to the top. */
public final class ResetInputs {
  private static final String MAIN_RESET = "reset";
  private static final Pattern RESET_LIKE = Pattern.compile("(?i).*(rst|reset|por).*");

  /** Enough to flush a synchroniser that has no reset of its own. */
  private static final int EDGES = 3;

  /** The same behind a clock divider of up to eight bits. */
  private static final int DIVIDED_EDGES = EDGES << 8;

  /** One instance, with the value of each net that is driven under no condition. */
  private static final class Scope {
    final @Nullable Scope parent;
    final Map<String, Expr> connections;
    final Map<String, Net> nets = new HashMap<>();
    final Map<String, Value> drivers = new HashMap<>();

    Scope(@Nullable Scope parent, Map<String, Expr> connections) {
      this.parent = parent;
      this.connections = connections;
    }
  }

  private record Value(Scope scope, Expr expr) {}

  /** A value, the level at which it resets, and the registers that it passes on the way. */
  private record Cause(Value value, boolean level, int delay) {}

  private record Use(Scope scope, Clocking clocking) {}

  private final Map<String, Boolean> levels = new LinkedHashMap<>();
  private final Set<String> clocks = new LinkedHashSet<>();
  private int edges = EDGES;

  private final Set<Use> uses = new LinkedHashSet<>();

  public ResetInputs(Netlist netlist) {
    Scope top = index(netlist, netlist.top(), null, Map.of());
    for (Use use : uses) {
      Clocking.Reset reset = Objects.requireNonNull(use.clocking.reset());
      follow(new Cause(net(use.scope, reset.net()), !reset.activeLow(), 0));
      if (!reset.async()) {
        followClock(net(use.scope, use.clocking.clock()));
      }
    }
    Net main = top.nets.get(MAIN_RESET);
    if (main != null && main.kind() == Net.Kind.INPUT) {
      levels.putIfAbsent(MAIN_RESET, true);
    }
  }

  /** For each input that resets, the level at which it does. */
  public Map<String, Boolean> levels() {
    return levels;
  }

  /** The inputs whose edges some register needs to take its reset. */
  public Set<String> clocks() {
    return clocks;
  }

  /** How many edges of each clock a reset must last. */
  public int edges() {
    return edges;
  }

  /** How many registers a reset may pass before it acts. */
  public int delay() {
    return edges - EDGES;
  }

  private Scope index(
      Netlist netlist, ModuleDef module, @Nullable Scope parent, Map<String, Expr> connections) {
    var scope = new Scope(parent, connections);
    module.nets().forEach(net -> scope.nets.put(net.name(), net));
    for (Logic logic : module.logic()) {
      for (Statement statement : logic.body()) {
        if (statement instanceof Statement.Assign assign && assign.address() == null) {
          scope.drivers.put(assign.target(), new Value(scope, assign.value()));
        } else {
          Statement.forEachAssign(
              List.of(statement), (assign, guards) -> scope.drivers.remove(assign.target()));
        }
      }
      noteUse(scope, logic.clocking());
    }
    module.properties().forEach(property -> noteUse(scope, property.clocking()));
    SpinalClocks.of(module).forEach(clocking -> noteUse(scope, clocking));
    for (Instance child : module.instances()) {
      Scope inner = index(netlist, netlist.module(child.module()), scope, child.connections());
      child
          .connections()
          .forEach(
              (port, outside) -> {
                Net inside = inner.nets.get(port);
                if (outside instanceof Expr.Ref ref
                    && inside != null
                    && inside.kind() == Net.Kind.OUTPUT) {
                  scope.drivers.put(ref.net(), net(inner, port));
                }
              });
    }
    return scope;
  }

  private void noteUse(Scope scope, @Nullable Clocking clocking) {
    if (clocking != null && clocking.reset() != null) {
      uses.add(new Use(scope, clocking));
    }
  }

  /** Of several inputs that each reset a domain, one that acts at 0 may really be an enable. */
  private void follow(Cause reset) {
    Map<String, Boolean> found = new LinkedHashMap<>();
    Set<Value> seen = new HashSet<>();
    var pending = new ArrayDeque<>(List.of(reset));
    while (!pending.isEmpty()) {
      Cause cause = pending.remove();
      Value value = cause.value;
      if (value.expr.width() > 1 || !seen.add(value)) {
        continue;
      }
      Net net = netOf(value);
      if (net != null && isTopInput(value.scope, net)) {
        found.put(net.name(), cause.level);
        edges = Math.max(edges, EDGES + cause.delay);
      } else if (net != null) {
        Net.Register register = net.register();
        if (register != null) {
          followClock(net(value.scope, register.clocking().clock()));
        }
        driver(value.scope, net)
            .ifPresent(
                next ->
                    pending.add(
                        new Cause(next, cause.level, cause.delay + (register == null ? 0 : 1))));
      } else if (value.expr instanceof Expr.Apply apply
          && (apply.op() == Op.NOT || apply.op() == (cause.level ? Op.OR : Op.AND))) {
        for (Expr operand : apply.operands()) {
          pending.add(
              new Cause(
                  new Value(value.scope, operand),
                  cause.level ^ (apply.op() == Op.NOT),
                  cause.delay));
        }
      }
    }
    boolean anyHigh = found.containsValue(true);
    found.forEach(
        (input, level) -> {
          if (level || !anyHigh || RESET_LIKE.matcher(input).matches()) {
            levels.putIfAbsent(input, level);
          }
        });
  }

  private void followClock(Value clock) {
    Set<Value> seen = new HashSet<>();
    for (Value value = clock; value != null && seen.add(value); ) {
      Net net = netOf(value);
      if (net == null) {
        value =
            value.expr instanceof Expr.Apply apply && apply.op() == Op.NOT
                ? new Value(value.scope, apply.operands().get(0))
                : value.expr instanceof Expr.Slice part ? net(value.scope, part.net()) : null;
      } else if (isTopInput(value.scope, net)) {
        if (net.width() == 1) {
          clocks.add(net.name());
        }
        return;
      } else if (net.register() != null) {
        edges = Math.max(edges, DIVIDED_EDGES);
        value = net(value.scope, net.register().clocking().clock());
      } else {
        value = driver(value.scope, net).orElse(null);
      }
    }
  }

  private static Optional<Value> driver(Scope scope, Net net) {
    return net.kind() == Net.Kind.INPUT && scope.parent != null
        ? Optional.ofNullable(scope.connections.get(net.name()))
            .map(outside -> new Value(Objects.requireNonNull(scope.parent), outside))
        : Optional.ofNullable(scope.drivers.get(net.name()));
  }

  private static boolean isTopInput(Scope scope, Net net) {
    return scope.parent == null && net.kind() == Net.Kind.INPUT;
  }

  private static @Nullable Net netOf(Value value) {
    return value.expr instanceof Expr.Ref ref ? value.scope.nets.get(ref.net()) : null;
  }

  private static Value net(Scope scope, String name) {
    return new Value(scope, Objects.requireNonNull(scope.nets.get(name)).ref());
  }
}
