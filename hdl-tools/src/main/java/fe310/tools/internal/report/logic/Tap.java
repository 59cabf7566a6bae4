package fe310.tools.internal.report.logic;

import fe310.hdl.netlist.Expr;
import org.jspecify.annotations.Nullable;

/**
 * A cell's output as a pin takes it. What is only wiring needs no cell of its own.
 *
 * @param taken how many bits it takes, from {@code low} upwards
 * @param width more than that if it is extended, with its sign or with zeros
 * @param inverted only for one bit
 */
record Tap(Cell cell, int low, int taken, int width, boolean signed, boolean inverted) {
  static Tap of(Cell cell) {
    return new Tap(cell, 0, cell.width, cell.width, false, false);
  }

  boolean isWhole() {
    return equals(of(cell));
  }

  /** Whether it is all of a cell that has no name, and so may be merged into another. */
  boolean isAnonymous() {
    return isWhole() && cell.name.isEmpty();
  }

  Expr.@Nullable Const constant() {
    return cell.constant;
  }

  Tap not() {
    return new Tap(cell, low, taken, width, signed, !inverted);
  }

  /** The bits, such as {@code [7:4]}; empty for all. */
  String range() {
    if (taken == cell.width) {
      return "";
    }
    return taken == 1 ? "[" + low + "]" : "[" + (low + taken - 1) + ":" + low + "]";
  }
}
