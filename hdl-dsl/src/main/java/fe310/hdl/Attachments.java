package fe310.hdl;

import fe310.hdl.internal.draft.Node;
import fe310.hdl.internal.draft.Pads.Pin;

/** Records each {@code attach}, by the rules on which pads may be joined. */
final class Attachments {
  private Attachments() {}

  static void record(Node a, Node b) {
    ModuleBuilder module = ModuleBuilder.current();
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
      Pin earlier = module.pads.attach(from, to);
      if (earlier != null && !earlier.equals(to)) {
        throw Mistakes.here(
            Mistakes.describe(inner)
                + " is attached to "
                + Mistakes.describe(earlier.pad())
                + " already",
            "attach each bit of a child's inout once");
      }
    }
  }
}
