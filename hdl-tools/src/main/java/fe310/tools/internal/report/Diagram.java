package fe310.tools.internal.report;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The blocks of one module, in the order of their declaration, and the arrows between them. */
record Diagram(List<Block> blocks, List<Arrow> arrows) {
  private static final int SHORTEST_PIPELINE = 4;

  /** What a block stands for. */
  enum Kind {
    INPUT,
    INSTANCE,
    REGISTERS,
    MEMORY,
    OUTPUT;

    boolean isPort() {
      return this == INPUT || this == OUTPUT;
    }
  }

  /**
   * A box.
   *
   * @param members the names of the instance, memory, ports or registers in it
   */
  record Block(Kind kind, String title, String subtitle, List<String> members) {}

  /** What an arrow carries, from the most important to the least. */
  enum Cargo {
    /** One bundle, in both its directions. */
    BUNDLE,
    /** Signals that together make up part of a bundle where they arrive. */
    PART_OF_BUNDLE,
    SIGNALS,
    CLOCK_OR_RESET
  }

  /**
   * What runs from one block to another.
   *
   * @param type the bundle's class, or empty
   * @param signals nets of the module that it stands for
   */
  record Arrow(
      Block from,
      Block to,
      Cargo cargo,
      String label,
      String type,
      int bits,
      List<String> signals) {
    boolean isBundle() {
      return cargo == Cargo.BUNDLE;
    }
  }

  /**
   * The arrows that should run against the flow. Arrows join the flow by importance, and among
   * equals those first that follow the order of declaration; one that would close a loop is
   * feedback. A pipeline is thus drawn as it was written, whatever runs back through it.
   */
  Set<Arrow> feedback() {
    Comparator<Arrow> order = Comparator.comparing(Arrow::cargo).thenComparing(this::runsBackwards);
    Map<Block, Set<Block>> flow = new HashMap<>();
    Set<Arrow> feedback = new HashSet<>();
    for (Arrow arrow : arrows.stream().sorted(order).toList()) {
      boolean wrongWayAtPort =
          arrow.to().kind() == Kind.INPUT || arrow.from().kind() == Kind.OUTPUT;
      if (wrongWayAtPort || reaches(flow, arrow.to(), arrow.from())) {
        feedback.add(arrow);
      } else {
        flow.computeIfAbsent(arrow.from(), unused -> new HashSet<>()).add(arrow.to());
      }
    }
    return feedback;
  }

  /** Whether a bundle leads from one child to the next, as between the stages of a pipeline. */
  boolean joinsNeighbours(Arrow arrow) {
    return arrow.isBundle()
        && arrow.from().kind() == Kind.INSTANCE
        && blocks.indexOf(arrow.to()) == blocks.indexOf(arrow.from()) + 1;
  }

  /** The children in a run of four or more that are each joined to the next by one bundle. */
  Set<Block> pipelineStages() {
    Set<Block> stages = new HashSet<>();
    Set<Block> run = new HashSet<>();
    for (Block block : blocks) {
      long links =
          arrows.stream()
              .filter(arrow -> arrow.to().equals(block) && joinsNeighbours(arrow))
              .count();
      if (links != 1) {
        run.clear();
      }
      run.add(block);
      if (run.size() >= SHORTEST_PIPELINE) {
        stages.addAll(run);
      }
    }
    return stages;
  }

  /**
   * What a data sheet would draw: the bundles that go with the flow, and only as many other arrows,
   * widest first, as keep every block attached.
   */
  Diagram overview() {
    Set<Arrow> feedback = feedback();
    Set<Arrow> kept = new HashSet<>();
    for (Arrow arrow : arrows) {
      boolean bundled = arrow.isBundle() || arrow.cargo() == Cargo.PART_OF_BUNDLE;
      if (feedback.contains(arrow) ? hasTwin(arrow) : bundled) {
        kept.add(arrow);
      }
    }
    Comparator<Arrow> importance =
        Comparator.comparing((Arrow arrow) -> !kept.contains(arrow))
            .thenComparing(Arrow::cargo)
            .thenComparing(feedback::contains)
            .thenComparingInt(arrow -> -arrow.bits());
    Map<Block, Block> leaders = new HashMap<>();
    for (Arrow arrow : arrows.stream().sorted(importance).toList()) {
      Block from = leader(leaders, arrow.from());
      Block to = leader(leaders, arrow.to());
      if (!from.equals(to)) {
        leaders.put(from, to);
        kept.add(arrow);
      }
    }
    return new Diagram(blocks, arrows.stream().filter(kept::contains).toList());
  }

  /** Whether the same kind of bundle joins the same blocks the other way. */
  private boolean hasTwin(Arrow arrow) {
    return arrow.isBundle()
        && arrows.stream()
            .anyMatch(
                other ->
                    other.type().equals(arrow.type())
                        && other.from().equals(arrow.to())
                        && other.to().equals(arrow.from()));
  }

  private boolean runsBackwards(Arrow arrow) {
    return blocks.indexOf(arrow.to()) < blocks.indexOf(arrow.from());
  }

  private static boolean reaches(Map<Block, Set<Block>> flow, Block start, Block goal) {
    Set<Block> seen = new HashSet<>(Set.of(start));
    var queue = new ArrayDeque<>(seen);
    while (!queue.isEmpty()) {
      flow.getOrDefault(queue.remove(), Set.of()).stream().filter(seen::add).forEach(queue::add);
    }
    return seen.contains(goal);
  }

  /** The block that stands for all those joined to this one so far. */
  private static Block leader(Map<Block, Block> leaders, Block block) {
    Block next = leaders.get(block);
    return next == null ? block : leader(leaders, next);
  }
}
