package fe310.tools.internal.report;

import fe310.tools.internal.report.Diagram.Block;
import fe310.tools.internal.structure.Structure;
import fe310.tools.internal.structure.Structure.Definition;
import fe310.tools.internal.structure.Structure.Placement;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A colour for each clock and each reset, and which of them each block contains. */
final class Palette {
  /** Pale, as they fill boxes. */
  private static final List<String> CLOCK_COLOURS =
      List.of("#d6e6fa", "#fde3b8", "#d3efd0", "#f6d3e4", "#e0d8f6", "#cfeeee", "#f1efb6");

  private static final List<String> RESET_COLOURS =
      List.of(
          "#3b6fb6", "#d9730d", "#2f8f46", "#c23b7a", "#7252c7", "#148f96", "#8f8a14", "#a3432f",
          "#222831", "#69b8f0", "#f08fb8", "#8fd14f");

  /** The clocks and resets in a block, by where they originate; the most used first. */
  record Usage(List<String> clocks, List<String> resets) {}

  private final Map<String, String> clocks = new LinkedHashMap<>();
  private final Map<String, String> resets = new LinkedHashMap<>();
  private final Library library;

  /** For each path, the bits of state at or below it. */
  private final Map<String, Tally> subtrees = new HashMap<>();

  Palette(Structure structure, Library library) {
    this.library = library;
    for (Structure.Domain domain : structure.domains()) {
      assign(clocks, domain.clock(), CLOCK_COLOURS);
      assign(resets, domain.reset(), RESET_COLOURS);
    }
    for (Placement place : structure.hierarchy()) {
      for (String path = place.path(); !path.isEmpty(); path = parent(path)) {
        count(subtrees.computeIfAbsent(path, unused -> new Tally()), place, name -> true);
      }
    }
  }

  Map<String, String> clocks() {
    return clocks;
  }

  Map<String, String> resets() {
    return resets;
  }

  Usage usage(Placement place, Block block) {
    var tally = new Tally();
    if (block.kind() == Diagram.Kind.INSTANCE) {
      tally = subtrees.getOrDefault(Structure.join(place.path(), block.title()), tally);
    } else {
      count(tally, place, block.members()::contains);
    }
    return new Usage(mostUsedFirst(tally.clocks), mostUsedFirst(tally.resets));
  }

  private void count(Tally tally, Placement place, Predicate<String> included) {
    Definition module = library.module(place.module());
    for (var signal : module.signals()) {
      if (included.test(signal.name())) {
        add(tally.clocks, place, signal.clock(), signal.width());
        add(tally.resets, place, signal.reset(), signal.width());
      }
    }
    for (var memory : module.memories()) {
      if (included.test(memory.name())) {
        add(tally.clocks, place, memory.clock(), memory.width());
      }
    }
  }

  private void add(Map<String, Integer> bits, Placement place, String localNet, int width) {
    String origin = place.origins().get(localNet);
    if (origin != null) {
      bits.merge(origin, width, Integer::sum);
    }
  }

  private static void assign(Map<String, String> taken, String net, List<String> colours) {
    if (!net.isEmpty()) {
      taken.putIfAbsent(net, colours.get(taken.size() % colours.size()));
    }
  }

  private static List<String> mostUsedFirst(Map<String, Integer> bits) {
    return bits.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static String parent(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('.')));
  }

  private static final class Tally {
    final Map<String, Integer> clocks = new LinkedHashMap<>();
    final Map<String, Integer> resets = new LinkedHashMap<>();
  }
}
