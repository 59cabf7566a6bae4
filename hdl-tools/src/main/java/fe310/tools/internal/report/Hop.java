package fe310.tools.internal.report;

import fe310.tools.internal.report.Diagram.Arrow;
import fe310.tools.internal.report.Diagram.Block;
import fe310.tools.internal.report.Diagram.Cargo;
import fe310.tools.internal.report.Diagram.Kind;
import java.util.Comparator;
import java.util.List;

/** One signal's way between two blocks; {@code net} is the module's own net at its end. */
record Hop(End from, End to, String net) {
  /** The DSL's type name for a vector, which says nothing about what its elements are. */
  private static final String VECTOR = "Vec";

  /**
   * Where a signal leaves or enters a block.
   *
   * @param name what the block calls it
   * @param type the class of its bundle, or empty if it is no port or is in none
   * @param position its place among the block's ports
   */
  record End(Block block, String name, int width, String bundle, String type, int position) {
    /** Equal for all the ends in one bundle of one block. */
    Object terminal() {
      return List.of(block, bundle);
    }

    private String label() {
      return bundle.isEmpty() ? name : bundle;
    }
  }

  /** Like bundles are joined even through logic; a vector only by a signal with one source. */
  boolean joinsBundles(int sourceCount) {
    if (from.type.isEmpty() || to.type.isEmpty()) {
      return false;
    }
    boolean vector = from.type.equals(VECTOR) || to.type.equals(VECTOR);
    return vector ? sourceCount == 1 : from.type.equals(to.type);
  }

  /**
   * Joins the hops between two bundles. A bundle runs the way its first member does, as a stream
   * follows its valid signal; but an output is always drawn as one.
   */
  static Arrow bundleArrow(List<Hop> hops) {
    Hop lead =
        hops.stream()
            .min(Comparator.comparingInt(hop -> hop.from.position + hop.to.position))
            .orElseThrow();
    if (lead.from.block.kind() == Kind.OUTPUT) {
      lead =
          hops.stream().filter(hop -> hop.to.block.kind() == Kind.OUTPUT).findFirst().orElse(lead);
    }
    String type = lead.from.type.equals(VECTOR) ? lead.to.type : lead.from.type;
    String label = lead.needsLabel() ? lead.from.bundle : "";
    return new Arrow(
        lead.from.block, lead.to.block, Cargo.BUNDLE, label, type, bits(hops), nets(hops));
  }

  /** Joins all other hops from one block to another. */
  static Arrow plainArrow(List<Hop> hops, Cargo cargo) {
    Hop lead = hops.get(0);
    List<String> names = hops.stream().map(hop -> hop.from.label()).distinct().toList();
    String label =
        lead.needsLabel() ? names.get(0) + (names.size() > 1 ? " +" + (names.size() - 1) : "") : "";
    return new Arrow(lead.from.block, lead.to.block, cargo, label, "", bits(hops), nets(hops));
  }

  /** Only a child has signals with names of their own, and a label should not repeat a box. */
  private boolean needsLabel() {
    return from.block.kind() == Kind.INSTANCE
        && !to.block.kind().isPort()
        && !from.label().replace("_", "").equalsIgnoreCase(to.block.title());
  }

  private static int bits(List<Hop> hops) {
    int sent = hops.stream().map(Hop::from).distinct().mapToInt(End::width).sum();
    return Math.min(sent, hops.stream().map(Hop::to).distinct().mapToInt(End::width).sum());
  }

  private static List<String> nets(List<Hop> hops) {
    return hops.stream().map(Hop::net).distinct().toList();
  }
}
