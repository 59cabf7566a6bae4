package fe310.sim.internal.coverage;

import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Instance;
import fe310.hdl.netlist.Logic;
import fe310.hdl.netlist.MemoryDef;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Net;
import fe310.hdl.netlist.Netlist;
import fe310.hdl.netlist.Op;
import fe310.hdl.netlist.Statement;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The bits of a design that no input can move, found from the netlist and not from any run.
 *
 * <p>Registers and memories start at their reset values, or else at 0, and the top's inputs may be
 * anything. Each then gains every value that it could be given, until none gains any more. Bits are
 * followed one by one, so one that is constant only because two others agree is not found.
 */
final class ConstantBits {
  /** The nets and memories of one instance. */
  private final class Scope {
    final ModuleDef module;
    final Map<String, Ternary> values = new HashMap<>();
    final Map<Instance, Scope> children = new HashMap<>();

    Scope(ModuleDef module) {
      this.module = module;
      module.nets().forEach(net -> values.put(net.name(), firstValue(module, net)));
      module.memories().forEach(each -> values.put(each.name(), firstValue(each)));
      scopes.add(this);
      module
          .instances()
          .forEach(child -> children.put(child, new Scope(netlist.module(child.module()))));
    }

    Ternary get(String name) {
      return Objects.requireNonNull(values.get(name), name);
    }

    void set(String name, Ternary value) {
      changed |= !value.equals(values.put(name, value));
    }
  }

  private final Netlist netlist;
  private final List<Scope> scopes = new ArrayList<>();
  private boolean changed;

  ConstantBits(Netlist netlist) {
    this.netlist = netlist;
    Scope top = new Scope(netlist.top());
    for (Net port : top.module.ports()) {
      top.set(port.name(), Ternary.any(port.width()));
    }
    do {
      settle();
      scopes.forEach(this::clock);
    } while (changed);
  }

  /** Whether a bit of a net, or of all of a memory's words, moves in no instance of a module. */
  boolean isConstant(ModuleDef module, String name, int bit) {
    return scopes.stream()
        .filter(scope -> scope.module.name().equals(module.name()))
        .map(scope -> scope.values.get(name))
        .allMatch(value -> value != null && !value.open().testBit(bit % value.width()));
  }

  private static Ternary firstValue(ModuleDef module, Net net) {
    if (module.blackBox() || net.kind() == Net.Kind.INOUT) {
      return Ternary.any(net.width());
    }
    Net.Register register = net.register();
    Ternary value = Ternary.of(BigInteger.ZERO, net.width());
    if (register != null && register.resetValue() != null) {
      value = Ternary.of(register.resetValue().value(), net.width());
    }
    if (register != null && register.powerOnValue() != null) {
      value = value.union(Ternary.of(register.powerOnValue().value(), net.width()));
    }
    return value;
  }

  /** One value stands for all the words. */
  private static Ternary firstValue(MemoryDef memory) {
    return memory.contents().isEmpty()
        ? Ternary.of(BigInteger.ZERO, memory.width())
        : Ternary.any(memory.width());
  }

  /** The combinational logic has no loops, so repeating it comes to an end. */
  private void settle() {
    do {
      changed = false;
      for (Scope scope : scopes) {
        for (Logic logic : scope.module.logic()) {
          if (logic.clocking() == null) {
            run(scope, logic.body(), Map.of()).forEach(scope::set);
          }
        }
        scope.children.forEach((instance, child) -> connect(scope, instance, child));
      }
    } while (changed);
  }

  private void connect(Scope parent, Instance instance, Scope child) {
    for (Net port : child.module.ports()) {
      Expr outside = instance.connections().get(port.name());
      if (port.kind() == Net.Kind.INPUT) {
        child.set(port.name(), evaluate(parent, Objects.requireNonNull(outside)));
      } else if (outside instanceof Expr.Ref net) {
        parent.set(net.net(), child.get(port.name()));
      }
    }
  }

  private void clock(Scope scope) {
    Map<String, Ternary> next = new HashMap<>();
    for (Logic logic : scope.module.logic()) {
      if (logic.clocking() != null) {
        run(scope, logic.body(), Map.of())
            .forEach((name, value) -> next.merge(name, value, Ternary::union));
      }
    }
    next.forEach((name, value) -> scope.set(name, value.union(scope.get(name))));
  }

  /** What the statements assign, after what was assigned {@code before} them. */
  private Map<String, Ternary> run(Scope scope, List<Statement> body, Map<String, Ternary> before) {
    Map<String, Ternary> assigned = new HashMap<>(before);
    for (Statement statement : body) {
      if (statement instanceof Statement.Assign assign) {
        Ternary old = assigned.getOrDefault(assign.target(), scope.get(assign.target()));
        Ternary written = old.with(assign.low(), evaluate(scope, assign.value()));
        assigned.put(assign.target(), assign.address() == null ? written : written.union(old));
      } else if (statement instanceof Statement.If chain) {
        Map<String, Ternary> rest = run(scope, chain.otherwise(), assigned);
        for (int i = chain.branches().size() - 1; i >= 0; i--) {
          Statement.Branch branch = chain.branches().get(i);
          Ternary taken = evaluate(scope, branch.condition());
          rest = choose(scope, taken, run(scope, branch.body(), assigned), rest);
        }
        assigned = rest;
      } else if (statement instanceof Statement.Switch choice) {
        Ternary selector = evaluate(scope, choice.selector());
        Map<String, Ternary> rest = run(scope, choice.otherwise(), assigned);
        for (Statement.Case arm : choice.cases()) {
          List<Ternary> keys =
              arm.keys().stream()
                  .map(key -> selector.matches(key.value().value(), key.ignored()))
                  .toList();
          rest =
              choose(scope, Ternary.apply(Op.OR, keys, 1), run(scope, arm.body(), assigned), rest);
        }
        assigned = rest;
      }
    }
    return assigned;
  }

  private static Map<String, Ternary> choose(
      Scope scope, Ternary condition, Map<String, Ternary> taken, Map<String, Ternary> other) {
    Map<String, Ternary> merged = new HashMap<>(taken);
    merged.putAll(other);
    merged.replaceAll(
        (name, unused) ->
            Ternary.choose(
                condition,
                taken.getOrDefault(name, scope.get(name)),
                other.getOrDefault(name, scope.get(name))));
    return merged;
  }

  private static Ternary evaluate(Scope scope, Expr value) {
    if (value instanceof Expr.Const constant) {
      return Ternary.of(constant.value(), constant.width());
    }
    if (value instanceof Expr.Ref ref) {
      return scope.get(ref.net());
    }
    if (value instanceof Expr.Slice slice) {
      return scope.get(slice.net()).slice(slice.low(), slice.width());
    }
    if (value instanceof Expr.Apply apply) {
      List<Ternary> operands =
          apply.operands().stream().map(each -> evaluate(scope, each)).toList();
      return Ternary.apply(apply.op(), operands, apply.width());
    }
    return scope.get(((Expr.MemoryRead) value).memory());
  }
}
