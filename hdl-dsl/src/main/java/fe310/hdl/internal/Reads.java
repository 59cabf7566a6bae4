package fe310.hdl.internal;

import fe310.hdl.netlist.Clocking;
import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Instance;
import fe310.hdl.netlist.Logic;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Property;
import fe310.hdl.netlist.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks over what a module reads, in time that grows with its size and no faster. */
public final class Reads {
  private Reads() {}

  /** Visits each value, address, condition and selector once. */
  public static void forEachValue(List<Statement> body, Consumer<Expr> visitor) {
    for (Statement statement : body) {
      if (statement instanceof Statement.Assign assign) {
        visitor.accept(assign.value());
        if (assign.address() != null) {
          visitor.accept(assign.address());
        }
      } else if (statement instanceof Statement.If chain) {
        for (Statement.Branch branch : chain.branches()) {
          visitor.accept(branch.condition());
          forEachValue(branch.body(), visitor);
        }
        forEachValue(chain.otherwise(), visitor);
      } else if (statement instanceof Statement.Switch choice) {
        visitor.accept(choice.selector());
        choice.cases().forEach(arm -> forEachValue(arm.body(), visitor));
        forEachValue(choice.otherwise(), visitor);
      }
    }
  }

  /** For each target, the nets and memories that decide its value, in the order of the source. */
  public static Map<String, Set<String>> byTarget(List<Statement> body) {
    Map<String, Set<String>> reads = new LinkedHashMap<>();
    collect(body, null, reads);
    return reads;
  }

  /** A condition, the one before it, and the targets that are known to depend on both. */
  private record Guard(Expr value, @Nullable Guard outer, Set<String> targets) {
    Guard(Expr value, @Nullable Guard outer) {
      this(value, outer, new HashSet<>());
    }
  }

  private static void collect(
      List<Statement> body, @Nullable Guard outer, Map<String, Set<String>> reads) {
    for (Statement statement : body) {
      if (statement instanceof Statement.Assign assign) {
        Set<String> read = reads.computeIfAbsent(assign.target(), unused -> new LinkedHashSet<>());
        forEachValue(List.of(assign), value -> value.forEachRead(read::add));
        var fresh = new ArrayDeque<Expr>();
        for (Guard guard = outer;
            guard != null && guard.targets.add(assign.target());
            guard = guard.outer) {
          fresh.push(guard.value);
        }
        fresh.forEach(value -> value.forEachRead(read::add));
      } else if (statement instanceof Statement.If chain) {
        Guard passed = outer;
        for (Statement.Branch branch : chain.branches()) {
          passed = new Guard(branch.condition(), passed);
          collect(branch.body(), passed, reads);
        }
        collect(chain.otherwise(), passed, reads);
      } else if (statement instanceof Statement.Switch choice) {
        var guard = new Guard(choice.selector(), outer);
        choice.cases().forEach(arm -> collect(arm.body(), guard, reads));
        collect(choice.otherwise(), guard, reads);
      }
    }
  }

  /** The bits of each net and memory that a simulation of the module reads. */
  public static Map<String, BitSet> bits(ModuleDef module) {
    Map<String, BitSet> read = new HashMap<>();
    Consumer<Expr> mark = value -> mark(value, read);
    Set<String> drivenHere = new HashSet<>();
    for (Logic logic : module.logic()) {
      clockingNets(logic.clocking()).forEach(mark);
      forEachValue(logic.body(), mark);
      Statement.forEachAssign(logic.body(), (assign, guards) -> drivenHere.add(assign.target()));
    }
    for (Property property : module.properties()) {
      if (property.kind() != Property.Kind.COVER) {
        values(property).forEach(mark);
      }
    }
    module.ports().forEach(port -> drivenHere.add(port.name()));
    for (Instance child : module.instances()) {
      for (Expr connection : child.connections().values()) {
        // One connection of a net that nothing here drives is the output that does.
        if (!(connection instanceof Expr.Ref ref && drivenHere.add(ref.net()))) {
          mark.accept(connection);
        }
      }
    }
    return read;
  }

  /** Visits the name of each net and memory that anything reads or connects, with repeats. */
  public static void forEachName(ModuleDef module, Consumer<String> visitor) {
    Consumer<Expr> names = value -> value.forEachRead(visitor);
    for (Logic logic : module.logic()) {
      clockingNets(logic.clocking()).forEach(names);
      forEachValue(logic.body(), names);
    }
    module.properties().forEach(property -> values(property).forEach(names));
    module.instances().forEach(child -> child.connections().values().forEach(names));
  }

  private static List<Expr> values(Property property) {
    var values = new ArrayList<>(clockingNets(property.clocking()));
    values.add(property.condition());
    values.addAll(property.shown().values());
    return values;
  }

  private static List<Expr> clockingNets(@Nullable Clocking clocking) {
    if (clocking == null) {
      return List.of();
    }
    var clock = new Expr.Ref(clocking.clock(), 1);
    return clocking.reset() == null
        ? List.of(clock)
        : List.of(clock, new Expr.Ref(clocking.reset().net(), 1));
  }

  private static void mark(Expr value, Map<String, BitSet> read) {
    if (value instanceof Expr.Apply apply) {
      apply.operands().forEach(operand -> mark(operand, read));
    } else if (value instanceof Expr.MemoryRead word) {
      mark(new Expr.Ref(word.memory(), word.width()), read);
      mark(word.address(), read);
    } else {
      int low = value instanceof Expr.Slice slice ? slice.low() : 0;
      value.forEachRead(
          name -> read.computeIfAbsent(name, unused -> new BitSet()).set(low, low + value.width()));
    }
  }
}
