package fe310.tools.internal.report.logic;

import fe310.hdl.netlist.Expr;
import fe310.tools.internal.report.logic.Cell.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * A cell drawn with all that is written around it. Wires arrive at its left edge and leave from its
 * right.
 *
 * @param pins the height of each input that takes a wire
 * @param output the height of its output
 */
public record Symbol(String svg, int width, int height, List<Integer> pins, int output) {
  private static final int LEAD = 8;

  /** Room for the words above the first pin. */
  private static final int HEADROOM = 4;

  /** {@code byName} accepts the inputs that get their signal's name in place of a wire. */
  static Symbol of(Cell cell, Predicate<Tap> byName) {
    Body body = Body.of(cell);
    Predicate<Tap> written = byName.or(tap -> tap.cell().isText());
    boolean signed = cell.op != null && Words.hasSignedOperands(cell.op);
    int left =
        cell.pins.stream()
            .mapToInt(
                pin -> LEAD + Svg.widthOf(words(pin.tap(), written.test(pin.tap()), signed)) + 2)
            .max()
            .orElse(0);
    var svg = new Svg();
    var bubbles = new Svg();
    var wired = new ArrayList<Integer>();
    for (int i = 0; i < cell.pins.size(); i++) {
      Tap tap = cell.input(i);
      int y = HEADROOM + body.pinHeights().get(i);
      String words = words(tap, written.test(tap), signed);
      svg.path(
          style(tap.taken()),
          "M",
          written.test(tap) ? left - LEAD : 0,
          y,
          "H",
          left + body.reach());
      if (!written.test(tap)) {
        svg.text("note", 1, y - 3L, words);
        wired.add(y);
      } else if (tap.constant() == null) {
        svg.open("use", 0, 0, tap.cell().name)
            .text("name end", left - LEAD - 2L, y + 3L, words)
            .close();
      } else {
        svg.text("constant end", left - LEAD - 2L, y + 3L, words);
      }
      if (tap.inverted()) {
        bubbles.circle("gate", left - 3L, y, 3);
      }
    }
    svg.open("body", left, HEADROOM, "").add(body.svg()).close().add(bubbles);
    int output = HEADROOM + body.height() / 2;
    int right = left + body.width();
    int width = cell.kind == Kind.OUTPUT ? right : right + addOutput(svg, cell, right, output);
    return new Symbol(svg.toString(), width, body.height() + 2 * HEADROOM, wired, output);
  }

  /** Draws the output with its name above it and its width below, and returns its length. */
  private static int addOutput(Svg svg, Cell cell, int x, int y) {
    String name = cell.holdsState() || cell.kind == Kind.INPUT ? "" : cell.name;
    String bits = cell.width == 1 || cell.kind == Kind.MEMORY ? "" : Integer.toString(cell.width);
    int length = Math.max(Svg.widthOf(name), Svg.widthOf(bits)) + 6;
    svg.path(style(cell.width), "M", x, y, "h", length);
    svg.text("name", x + 4L, y - 4L, name).text("note", x + 3L, y + 11L, bits);
    return length;
  }

  static String style(int bits) {
    return bits == 1 ? "wire" : "bus";
  }

  private static String words(Tap tap, boolean written, boolean signed) {
    Expr.Const constant = tap.constant();
    if (constant != null) {
      return Words.of(constant, signed);
    }
    return ((written ? tap.cell().name : "") + tap.range() + (tap.signed() ? " sext" : "")).strip();
  }
}
