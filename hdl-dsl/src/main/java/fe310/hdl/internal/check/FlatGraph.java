package fe310.hdl.internal.check;

import fe310.hdl.internal.Reads;
import fe310.hdl.internal.SpinalClocks;
import fe310.hdl.internal.Wiring;
import fe310.hdl.netlist.Clocking;
import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Instance;
import fe310.hdl.netlist.Logic;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Net;
import fe310.hdl.netlist.SourceLine;
import fe310.hdl.netlist.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Every net and memory of a design with the hierarchy removed, and what each depends on. */
final class FlatGraph {
  /** A net or memory of one instance. */
  static final class Vertex {
    final String name;
    final Set<Vertex> inputs = new LinkedHashSet<>();
    SourceLine source;
    @Nullable String crossing;

    /** Set if it holds state, in which case its inputs act only at this clock's edges. */
    @Nullable Vertex clock;

    @Nullable Vertex reset;

    /** Set if it is just another name for a net. */
    @Nullable Vertex sameAs;

    Vertex(String name, SourceLine source) {
      this.name = name;
      this.source = source;
    }

    /** The net that first carries this value. There must be no loop. */
    Vertex origin() {
      Vertex origin = this;
      while (origin.sameAs != null) {
        origin = origin.sameAs;
      }
      return origin;
    }
  }

  final List<Vertex> vertices = new ArrayList<>();
  private final Set<Vertex> memories = new HashSet<>();
  private final Map<String, ModuleDef> modules = new HashMap<>();

  /** The top comes last. */
  FlatGraph(List<ModuleDef> design) {
    design.forEach(module -> modules.put(module.name(), module));
    add("", design.get(design.size() - 1));
  }

  private Map<String, Vertex> add(String path, ModuleDef module) {
    Map<String, Vertex> local = new HashMap<>();
    for (Net net : module.nets()) {
      declare(local, path, net.name(), net.source()).crossing = net.crossing();
    }
    module
        .memories()
        .forEach(memory -> memories.add(declare(local, path, memory.name(), memory.source())));
    module.logic().forEach(logic -> addLogic(local, logic));
    module.instances().forEach(child -> addChild(local, path, child));
    return local;
  }

  private Vertex declare(Map<String, Vertex> local, String path, String name, SourceLine source) {
    var vertex = new Vertex(path + name, source);
    local.put(name, vertex);
    vertices.add(vertex);
    return vertex;
  }

  private void addLogic(Map<String, Vertex> local, Logic logic) {
    Clocking clocking = logic.clocking();
    Reads.byTarget(logic.body())
        .forEach(
            (name, reads) -> {
              Vertex target =
                  memories.contains(get(local, name))
                      ? addWritePort(get(local, name))
                      : get(local, name);
              reads.forEach(read -> target.inputs.add(get(local, read)));
              if (clocking != null) {
                target.clock = get(local, clocking.clock());
                if (clocking.reset() != null) {
                  target.reset = get(local, clocking.reset().net());
                  if (!clocking.reset().async()) {
                    target.inputs.add(target.reset);
                  }
                }
              }
            });
    if (clocking == null) {
      Statement.forEachAssign(
          logic.body(), (assign, guards) -> get(local, assign.target()).source = assign.source());
    }

    Statement.Assign only = Wiring.asContinuous(logic);
    if (only != null && only.value() instanceof Expr.Ref ref) {
      get(local, only.target()).sameAs = get(local, ref.net());
    }
  }

  /** A memory may be written on several clocks, so its state is in one vertex for each. */
  private Vertex addWritePort(Vertex memory) {
    var port = new Vertex(memory.name, memory.source);
    vertices.add(port);
    memory.inputs.add(port);
    return port;
  }

  private void addChild(Map<String, Vertex> local, String path, Instance child) {
    ModuleDef module = Objects.requireNonNull(modules.get(child.module()), child.module());
    if (module.blackBox()) {
      SpinalClocks.of(module).forEach(clocking -> addHiddenState(local, path, child, clocking));
      return;
    }
    Map<String, Vertex> inner = add(path + child.name() + ".", module);
    for (Net port : module.ports()) {
      if (child.connections().get(port.name()) instanceof Expr.Ref ref
          && port.kind() != Net.Kind.INOUT) {
        Vertex inside = get(inner, port.name());
        Vertex outside = get(local, ref.net());
        Vertex driven = port.kind() == Net.Kind.INPUT ? inside : outside;
        driven.sameAs = port.kind() == Net.Kind.INPUT ? outside : inside;
        driven.inputs.add(driven.sameAs);
      }
    }
  }

  /** Stands for the registers of a box on one clock. What they read and drive is unknown. */
  private void addHiddenState(
      Map<String, Vertex> local, String path, Instance box, Clocking clocking) {
    if (box.connections().get(clocking.clock()) instanceof Expr.Ref clock) {
      var state = new Vertex(path + box.name() + "." + clocking.clock(), box.source());
      state.clock = get(local, clock.net());
      if (clocking.reset() != null
          && box.connections().get(clocking.reset().net()) instanceof Expr.Ref reset) {
        state.reset = get(local, reset.net());
      }
      vertices.add(state);
    }
  }

  private static Vertex get(Map<String, Vertex> local, String name) {
    return Objects.requireNonNull(local.get(name), name);
  }
}
