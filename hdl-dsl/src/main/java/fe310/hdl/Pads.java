package fe310.hdl;

import fe310.hdl.internal.Exprs;
import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.SourceLine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Which pad of a module each bit of its children's pads is attached to. */
final class Pads {
  private record Pin(Node pad, int bit) {}

  private final ModuleBuilder module;
  private final Map<Pin, Pin> outside = new HashMap<>();
  private final Set<Pin> attached = new HashSet<>();

  Pads(ModuleBuilder module) {
    this.module = module;
  }

  void attach(Node a, Node b) {
    module.requireVisible(a);
    module.requireVisible(b);
    Node inner = a.whole().owner == module ? b : a;
    Node outer = a.whole().owner == module ? a : b;
    if (a.whole().kind != Node.Kind.INOUT
        || b.whole().kind != Node.Kind.INOUT
        || a.width != b.width
        || inner.whole().owner == module
        || outer.whole().owner != module) {
      throw Mistakes.here(
          Mistakes.withWidth(a) + " cannot be attached to " + Mistakes.withWidth(b),
          "attach an inout of a child to an equally wide inout of this module");
    }
    Warnings.ifConditional("attach", inner.whole());
    for (int bit = 0; bit < inner.width; bit++) {
      var from = new Pin(inner.whole(), inner.offset() + bit);
      var to = new Pin(outer.whole(), outer.offset() + bit);
      Pin earlier = outside.put(from, to);
      if (earlier != null && !earlier.equals(to)) {
        throw Mistakes.here(
            Mistakes.describe(inner)
                + " is attached to "
                + Mistakes.describe(earlier.pad)
                + " already",
            "attach each bit of a child's inout once");
      }
      attached.add(from);
      attached.add(to);
    }
  }

  /** The first bit of a pad that is attached to nothing, or -1. */
  int firstLoose(Node pad) {
    return IntStream.range(0, pad.width)
        .filter(bit -> !attached.contains(new Pin(pad, bit)))
        .findFirst()
        .orElse(-1);
  }

  void requireAttached(Node pad, Supplier<String> subject, SourceLine source) {
    int loose = firstLoose(pad);
    if (loose >= 0 && !pad.notes.mayBeUnused) {
      throw new DesignException(
          source,
          (pad.width == 1 ? "" : "bit " + loose + " of ")
              + subject.get()
              + " is attached to nothing",
          (pad.owner == module
                  ? "attach it to a child's inout or call tristate on it"
                  : "attach it to an inout of " + module.moduleName)
              + ", or call unused(...) if it is meant to float");
    }
  }

  /** What a child's pad is connected to. Loose bits go to a wire that has the pad's own name. */
  Expr connection(Node pad, NetNames names) {
    var bits = new ArrayList<Expr>();
    for (int bit = pad.width - 1; bit >= 0; bit--) {
      Pin pin = outside.getOrDefault(new Pin(pad, bit), new Pin(pad, bit));
      bits.add(new Expr.Slice(names.of(pin.pad), pin.bit, 1));
    }
    Expr joined = Exprs.concat(bits);
    Node first = outside.getOrDefault(new Pin(pad, 0), new Pin(pad, 0)).pad;
    return joined instanceof Expr.Slice part && part.width() == first.width
        ? new Expr.Ref(part.net(), part.width())
        : joined;
  }
}
