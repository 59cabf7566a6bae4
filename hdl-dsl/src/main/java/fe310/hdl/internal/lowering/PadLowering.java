package fe310.hdl.internal.lowering;

import fe310.hdl.DesignException;
import fe310.hdl.internal.Exprs;
import fe310.hdl.internal.draft.ModuleDraft;
import fe310.hdl.internal.draft.Node;
import fe310.hdl.internal.draft.Pads;
import fe310.hdl.internal.draft.Pads.Pin;
import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.SourceLine;
import java.util.ArrayList;
import java.util.function.Supplier;

/** Turns a module's attachments into connections, and refuses a pad that floats by mistake. */
final class PadLowering {
  private PadLowering() {}

  static void requireAttached(
      ModuleDraft module, Node pad, Supplier<String> subject, SourceLine source) {
    int loose = module.pads.firstLoose(pad);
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
  static Expr connection(Pads pads, Node pad, NetNames names) {
    var bits = new ArrayList<Expr>();
    for (int bit = pad.width - 1; bit >= 0; bit--) {
      Pin pin = pads.outside(new Pin(pad, bit));
      bits.add(new Expr.Slice(names.of(pin.pad()), pin.bit(), 1));
    }
    Expr joined = Exprs.concat(bits);
    Node first = pads.outside(new Pin(pad, 0)).pad();
    return joined instanceof Expr.Slice part && part.width() == first.width
        ? new Expr.Ref(part.net(), part.width())
        : joined;
  }
}
