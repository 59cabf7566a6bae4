package fe310.tools.internal.fpga;

import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Instance;
import fe310.hdl.netlist.Logic;
import fe310.hdl.netlist.MemoryDef;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Net;
import fe310.hdl.netlist.Netlist;
import fe310.hdl.netlist.SourceLine;
import fe310.hdl.netlist.Statement;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Leads from the names in a flattened netlist back to the Java that declared them. */
public final class JavaNames {
  /** From the most telling name that a net can have to the least. */
  enum Rank {
    STATE,
    NAMED_WIRE,
    OUTPUT,
    OTHER
  }

  record Declaration(String name, SourceLine source, Rank rank) {}

  private final Map<String, Declaration> declarations = new HashMap<>();

  /** For a net that only repeats another, that other. Yosys keeps any one name of such a chain. */
  private final Map<String, String> repeats = new HashMap<>();

  /** Adds a design whose names have this prefix in the flat netlist; they are shown without it. */
  public JavaNames add(String prefix, Netlist netlist) {
    netlist.forEachInstance(
        (path, module) -> {
          for (Net net : module.nets()) {
            String name = path + net.name();
            declarations.put(prefix + name, new Declaration(name, net.source(), rank(net)));
          }
          addRepeats(prefix + path, module, netlist);
          for (MemoryDef memory : module.memories()) {
            String name = path + memory.name();
            declarations.put(prefix + name, new Declaration(name, memory.source(), Rank.STATE));
          }
        });
    return this;
  }

  /** The best among the names of one net. */
  Optional<Declaration> best(List<String> names) {
    return names.stream()
        .flatMap(name -> Stream.iterate(name, Objects::nonNull, repeats::get))
        .map(declarations::get)
        .filter(Objects::nonNull)
        .min(Comparator.comparing(Declaration::rank).thenComparing(Declaration::name));
  }

  /** The memory that a cell is part of. Yosys adds numbers to its name, as in {@code ram.0.3}. */
  Optional<Declaration> memoryOf(String cell) {
    return best(List.of(cell.replaceFirst("(_symbol\\d+)?(\\.\\d+|\\[\\d+]).*", "")));
  }

  private void addRepeats(String path, ModuleDef module, Netlist netlist) {
    for (Logic logic : module.logic()) {
      if (logic.clocking() == null
          && logic.body().size() == 1
          && logic.body().get(0) instanceof Statement.Assign assign
          && assign.value() instanceof Expr.Ref source) {
        repeats.put(path + assign.target(), path + source.net());
      }
    }
    for (Instance child : module.instances()) {
      for (Net port : netlist.module(child.module()).ports()) {
        if (child.connections().get(port.name()) instanceof Expr.Ref net) {
          String inside = path + child.name() + "." + port.name();
          String outside = path + net.net();
          boolean entering = port.kind() == Net.Kind.INPUT;
          repeats.put(entering ? inside : outside, entering ? outside : inside);
        }
      }
    }
  }

  private static Rank rank(Net net) {
    return switch (net.kind()) {
      case REGISTER -> Rank.STATE;
      case WIRE -> net.named() ? Rank.NAMED_WIRE : Rank.OTHER;
      case OUTPUT -> Rank.OUTPUT;
      case INPUT, INOUT -> Rank.OTHER;
    };
  }
}
