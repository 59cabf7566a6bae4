package fe310.tools.internal.report.logic;

import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Op;
import fe310.hdl.netlist.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing in a schematic, with at most one output. Two cells are equal only if they are one. */
final class Cell {
  /** What a cell is. A child's ports are inputs and outputs too, named {@code child.port}. */
  enum Kind {
    INPUT,
    OUTPUT,
    REGISTER,
    MEMORY,
    /** Written beside the pin that takes it, as is {@link #HELD}. */
    CONSTANT,
    /** A register's present value, where nothing sets it. */
    HELD,
    /** The data inputs, then the selector. */
    MUX,
    OPERATOR,
    READ,
    /** A name for part of another signal. */
    WIRE
  }

  /**
   * An input.
   *
   * @param keys for a multiplexer, the selector's values that choose it; none for all the others
   */
  record Pin(String label, Tap tap, List<Statement.Key> keys) {
    static Pin of(String label, Tap tap) {
      return new Pin(label, tap, List.of());
    }
  }

  final Kind kind;
  final int width;
  final List<Pin> pins = new ArrayList<>();
  @Nullable Op op;
  Expr.@Nullable Const constant;

  /** The signal that it puts out; empty for an intermediate value. */
  String name = "";

  /** A second line, such as a register's reset value. */
  String detail = "";

  Cell(Kind kind, int width) {
    this.kind = kind;
    this.width = width;
  }

  Cell(Kind kind, int width, String name) {
    this(kind, width);
    this.name = name;
  }

  Tap input(int index) {
    return pins.get(index).tap();
  }

  Tap selector() {
    return input(pins.size() - 1);
  }

  boolean holdsState() {
    return kind == Kind.REGISTER || kind == Kind.MEMORY;
  }

  boolean isText() {
    return kind == Kind.CONSTANT || kind == Kind.HELD;
  }

  boolean isGate() {
    return op == Op.AND || op == Op.OR || op == Op.XOR;
  }
}
