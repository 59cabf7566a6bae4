package fe310.tools.internal.structure;

import fe310.hdl.internal.Reads;
import fe310.hdl.netlist.Clocking;
import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Logic;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Property;
import fe310.hdl.netlist.Statement;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What drives each net and memory of one module. */
final class Drivers {
  /** All the assignments to one target. */
  static final class Driver {
    private final Set<String> reads = new LinkedHashSet<>();
    private final Set<String> sources = new LinkedHashSet<>();
    private final Fingerprint logic = new Fingerprint();
    private final Set<String> clocks = new LinkedHashSet<>();

    List<String> reads() {
      return List.copyOf(reads);
    }

    List<String> sources() {
      return List.copyOf(sources);
    }

    String fingerprint() {
      return logic.toString();
    }

    String clock() {
      return clocks.stream().findFirst().orElse("");
    }

    List<String> otherClocks() {
      return clocks.stream().skip(1).toList();
    }
  }

  private final Map<String, Driver> byTarget = new HashMap<>();

  Drivers(ModuleDef module) {
    for (Logic block : module.logic()) {
      Clocking clocking = block.clocking();
      Statement.forEachAssign(
          block.body(),
          (assign, guards) -> {
            Driver driver = of(assign.target());
            if (clocking != null) {
              driver.clocks.add(clocking.clock());
            }
            driver.sources.add(Structures.source(assign.source()));
          });
      Reads.byTarget(block.body()).forEach((target, reads) -> of(target).reads.addAll(reads));

      fingerprint(block.body(), clocking == null ? "" : describe(clocking));
    }
  }

  Driver of(String target) {
    return byTarget.computeIfAbsent(target, unused -> new Driver());
  }

  /** Adds each assignment to its target's fingerprint, with the branches that lead to it. */
  private void fingerprint(List<Statement> body, String branches) {
    for (Statement statement : body) {
      if (statement instanceof Statement.Assign assign) {
        Fingerprint logic = of(assign.target()).logic.add(branches).add(assign.low());
        add(logic, assign.value());
        if (assign.address() != null) {
          add(logic, assign.address());
        }
      } else if (statement instanceof Statement.If chain) {
        var passed = new Fingerprint().add(branches);
        for (Statement.Branch branch : chain.branches()) {
          fingerprint(branch.body(), add(passed, branch.condition()) + " then");
        }
        fingerprint(chain.otherwise(), passed + " else");
      } else if (statement instanceof Statement.Switch choice) {
        String selector = add(new Fingerprint().add(branches), choice.selector()).toString();
        var allKeys = new Fingerprint().add(selector);
        for (Statement.Case arm : choice.cases()) {
          var keys = new Fingerprint().add(selector);
          arm.keys().forEach(key -> keys.add(key.value().value()).add(key.ignored()));
          fingerprint(arm.body(), keys.toString());
          allKeys.add(keys);
        }
        fingerprint(choice.otherwise(), allKeys + " default");
      }
    }
  }

  static String fingerprint(Property property) {
    Fingerprint sum =
        add(new Fingerprint().add(describe(property.clocking())), property.condition());
    property.shown().forEach((name, value) -> add(sum.add(name), value));
    return sum.toString();
  }

  private static Fingerprint add(Fingerprint sum, Expr value) {
    sum.add(value.width());
    if (value instanceof Expr.Const constant) {
      sum.add(constant.value());
    } else if (value instanceof Expr.Ref ref) {
      sum.add(ref.net());
    } else if (value instanceof Expr.Slice slice) {
      sum.add(slice.net()).add(slice.low());
    } else if (value instanceof Expr.MemoryRead read) {
      add(sum.add(read.memory()), read.address());
    } else if (value instanceof Expr.Apply apply) {
      sum.add(apply.op()).add(apply.operands().size());
      apply.operands().forEach(operand -> add(sum, operand));
    }
    return sum;
  }

  private static String describe(Clocking clocking) {
    var sum = new Fingerprint().add(clocking.clock()).add(clocking.fallingEdge());
    Clocking.Reset reset = clocking.reset();
    if (reset != null) {
      sum.add(reset.net()).add(reset.async()).add(reset.activeLow());
    }
    return sum.toString();
  }
}
