package fe310.tools.internal.report;

import fe310.tools.internal.report.Diagram.Arrow;
import fe310.tools.internal.report.Diagram.Block;
import fe310.tools.internal.report.Diagram.Cargo;
import fe310.tools.internal.report.Hop.End;
import fe310.tools.internal.structure.Structure.Child;
import fe310.tools.internal.structure.Structure.Definition;
import fe310.tools.internal.structure.Structure.Signal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Finds the arrows of a module's diagram, by following signals back through its plain logic. */
final class Tracer {
  private final Library library;
  private final Definition module;
  private final Map<String, Signal> signals;
  private final Map<String, Block> blockOf = new HashMap<>();
  private final Map<String, Set<End>> sources = new HashMap<>();
  private final Map<Object, List<Hop>> bundles = new LinkedHashMap<>();
  private final Map<Object, List<Hop>> plain = new LinkedHashMap<>();
  private final Map<Object, List<Hop>> clocking = new LinkedHashMap<>();

  private Tracer(Library library, Definition module) {
    this.library = library;
    this.module = module;
    signals = library.signals(module.name());
  }

  static Diagram diagram(Library library, Definition module) {
    return new Tracer(library, module).trace();
  }

  private Diagram trace() {
    List<Block> blocks = Blocks.of(library, module);
    blocks.forEach(block -> block.members().forEach(member -> blockOf.put(member, block)));
    findSources();
    findSinks();
    var arrows = new ArrayList<Arrow>();
    bundles.values().forEach(hops -> arrows.add(Hop.bundleArrow(hops)));
    for (List<Hop> hops : plain.values()) {
      boolean bundled = hops.stream().anyMatch(hop -> !hop.to().type().isEmpty());
      arrows.add(Hop.plainArrow(hops, bundled ? Cargo.PART_OF_BUNDLE : Cargo.SIGNALS));
    }
    addClocking(arrows);
    return new Diagram(blocks, arrows);
  }

  /**
   * Draws a clock or reset only where a block, such as a reset synchroniser, has no other arrow.
   */
  private void addClocking(List<Arrow> arrows) {
    Set<Block> attached = new HashSet<>();
    arrows.forEach(arrow -> attached.addAll(List.of(arrow.from(), arrow.to())));
    for (List<Hop> hops : clocking.values()) {
      Arrow arrow = Hop.plainArrow(hops, Cargo.CLOCK_OR_RESET);
      if (attached.addAll(List.of(arrow.from(), arrow.to()))) {
        arrows.add(arrow);
      }
    }
  }

  private void findSources() {
    for (Signal signal : module.signals()) {
      if (signal.hasKind(Signal.INPUT) || signal.hasKind(Signal.REGISTER)) {
        boolean shown = blockOf.containsKey(signal.name());
        sources.put(signal.name(), shown ? Set.of(ownEnd(signal)) : Set.of());
      }
    }
    for (var memory : module.memories()) {
      sources.put(memory.name(), Set.of(memoryEnd(memory.name(), memory.width())));
    }
    for (Child child : module.instances()) {
      child
          .connections()
          .forEach(
              (port, net) -> {
                if (!portOf(child, port).hasKind(Signal.INPUT)) {
                  // Several children may share a pad.
                  Child.netsOf(net)
                      .forEach(
                          each ->
                              sources
                                  .computeIfAbsent(each, unused -> new LinkedHashSet<>())
                                  .add(childEnd(child, port)));
                }
              });
    }
  }

  private void findSinks() {
    for (Child child : module.instances()) {
      child.connections().forEach((port, net) -> connect(child, port, net));
    }
    for (Signal signal : module.signals()) {
      if (signal.hasKind(Signal.REGISTER)) {
        arrive(ownEnd(signal), signal.name(), signal.reads());
      } else if (signal.isPort() && !signal.hasKind(Signal.INPUT)) {
        arrive(ownEnd(signal), signal.name(), List.of(signal.name()));
      }
    }
    for (var memory : module.memories()) {
      arrive(memoryEnd(memory.name(), memory.width()), memory.name(), memory.reads());
    }
  }

  private void connect(Child child, String port, String net) {
    End to = childEnd(child, port);
    if (library.clockAndResetInputs(child.module()).contains(port)) {
      sourcesOf(List.of(net)).forEach(from -> collect(clocking, new Hop(from, to, net)));
    } else if (portOf(child, port).hasKind(Signal.INPUT)) {
      arrive(to, net, List.of(net));
    }
  }

  private void arrive(End to, String net, List<String> reads) {
    Set<End> origins = sourcesOf(reads);
    for (End from : origins) {
      var hop = new Hop(from, to, net);
      if (!from.block().equals(to.block()) && hop.joinsBundles(origins.size())) {
        Object pair = Set.of(from.terminal(), to.terminal());
        bundles.computeIfAbsent(pair, unused -> new ArrayList<>()).add(hop);
      } else {
        collect(plain, hop);
      }
    }
  }

  private static void collect(Map<Object, List<Hop>> byBlocks, Hop hop) {
    List<Block> pair = List.of(hop.from().block(), hop.to().block());
    if (!pair.get(0).equals(pair.get(1))) {
      byBlocks.computeIfAbsent(pair, unused -> new ArrayList<>()).add(hop);
    }
  }

  private Set<End> sourcesOf(List<String> nets) {
    Set<End> all = new LinkedHashSet<>();
    for (String net : nets) {
      Set<End> known = sources.get(net);
      if (known == null) {
        Signal wire = signals.get(net);
        known = wire == null ? Set.of() : sourcesOf(wire.reads());
        sources.put(net, known);
      }
      all.addAll(known);
    }
    return all;
  }

  private End ownEnd(Signal signal) {
    return end(block(signal.name()), signal, module);
  }

  private End childEnd(Child child, String port) {
    return end(block(child.name()), portOf(child, port), library.module(child.module()));
  }

  private End memoryEnd(String name, int width) {
    return new End(block(name), name, width, "", "", 0);
  }

  private static End end(Block block, Signal signal, Definition owner) {
    String type = signal.isPort() ? signal.bundleType() : "";
    int position = owner.signals().indexOf(signal);
    return new End(block, signal.name(), signal.width(), signal.bundle(), type, position);
  }

  private Signal portOf(Child child, String port) {
    return Objects.requireNonNull(library.signals(child.module()).get(port), port);
  }

  private Block block(String member) {
    return Objects.requireNonNull(blockOf.get(member), member);
  }
}
