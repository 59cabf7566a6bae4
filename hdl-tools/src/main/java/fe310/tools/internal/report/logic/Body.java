package fe310.tools.internal.report.logic;

import fe310.hdl.netlist.Op;
import fe310.tools.internal.report.logic.Cell.Kind;
import fe310.tools.internal.report.logic.Cell.Pin;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A cell's shape, without the wires on either side. Its output is at the middle of its right edge.
 *
 * @param pinHeights where each pin meets its left edge
 * @param reach how far a pin's wire must run on under the shape to meet a curved edge
 */
record Body(Svg svg, int width, int height, List<Integer> pinHeights, int reach) {
  static final int PITCH = 16;

  private static final int GATE_WIDTH = 28;
  private static final int SLANT = 7;
  private static final double BOLD = 1.2;

  static Body of(Cell cell) {
    return switch (cell.kind) {
      case INPUT, OUTPUT, CONSTANT, HELD -> port(cell);
      case REGISTER, MEMORY -> box(cell, cell.name);
      case READ -> box(cell, "read");
      case MUX -> multiplexer(cell);
      case WIRE -> new Body(new Svg(), 0, PITCH, List.of(PITCH / 2), 0);
      case OPERATOR ->
          cell.isGate() ? gate(cell) : cell.op == Op.CONCAT ? concatenation(cell) : operator(cell);
    };
  }

  private static List<Integer> spread(int pins, int height) {
    return IntStream.range(0, pins)
        .mapToObj(i -> (height + (2 * i + 1 - pins) * PITCH) / 2)
        .toList();
  }

  private static int widestLabel(Cell cell) {
    return cell.pins.stream().map(Pin::label).mapToInt(Svg::widthOf).max().orElse(0);
  }

  private static void label(Svg svg, Cell cell, List<Integer> heights, int x) {
    for (int i = 0; i < heights.size(); i++) {
      svg.text("pin", x, heights.get(i) + 3L, cell.pins.get(i).label());
    }
  }

  private static Body port(Cell cell) {
    int width = (int) (Svg.widthOf(cell.name) * 1.1) + 16;
    var svg = new Svg().box(cell.name.contains(".") ? "child" : "port", 0, 0, width, 20, 10);
    return new Body(
        svg.text("label", width / 2, 14, cell.name), width, 20, spread(cell.pins.size(), 20), 0);
  }

  private static Body box(Cell cell, String title) {
    int labels = widestLabel(cell) + (cell.kind == Kind.MEMORY ? 9 : 5);
    int words = Math.max((int) (Svg.widthOf(title) * BOLD), Svg.widthOf(cell.detail)) + 14;
    boolean clocked = cell.kind == Kind.REGISTER;
    int width = labels + words;
    int height = Math.max(2, cell.pins.size()) * PITCH + (clocked ? PITCH : 8);
    var svg = new Svg().box(clocked ? "register" : "memory", 0, 0, width, height, 0);
    List<Integer> heights = spread(cell.pins.size(), height);
    if (clocked) {
      svg.path("mark", "M0", height - 10, "l6 4 -6 4");
      heights = cell.pins.size() == 1 ? heights : List.of(height / 2 - PITCH, height / 2);
    } else if (cell.kind == Kind.MEMORY) {
      svg.path("mark", "M4 0V", height, "M", width - 4, "0V", height);
    }
    label(svg, cell, heights, cell.kind == Kind.MEMORY ? 7 : 3);
    int middle = labels + words / 2 - 2;
    svg.text("title", middle, height / 2 + (cell.detail.isEmpty() ? 4 : -2), title);
    return new Body(
        svg.text("detail", middle, height / 2 + 11L, cell.detail), width, height, heights, 0);
  }

  /** The selector's wire comes in below the shape, and turns up into it. */
  private static Body multiplexer(Cell cell) {
    int width = Math.max(18, widestLabel(cell) + 8);
    int shape = (cell.pins.size() - 1) * PITCH + 8;
    int height = shape + 2 * (PITCH / 2 + 2);
    int top = (height - shape) / 2;
    int selector = height - 4;
    var svg = new Svg().path("wire", "M0", selector, "H", width / 2, "V", top + shape - SLANT);
    svg.path("mux", "M0", top, "l", width, SLANT, "v", shape - 2 * SLANT, "L0", top + shape, "z");
    List<Integer> data = spread(cell.pins.size() - 1, height);
    label(svg, cell, data, 3);
    List<Integer> heights =
        IntStream.concat(data.stream().mapToInt(y -> y), IntStream.of(selector)).boxed().toList();
    return new Body(svg, width, height, heights, 0);
  }

  private static Body gate(Cell cell) {
    int height = cell.pins.size() * PITCH;
    int half = height / 2;
    var svg = new Svg();
    if (cell.op == Op.AND) {
      svg.path("gate", "M0 2h12a16", half - 2, "0 0 1 0", height - 4, "H0z");
    } else {
      svg.path(
          "gate",
          "M0 2Q20 2",
          GATE_WIDTH,
          half,
          "Q20",
          height - 2,
          0,
          height - 2,
          "Q10",
          half,
          "0 2z");
    }
    if (cell.op == Op.XOR) {
      svg.path("mark", "M-4 2Q6", half, -4, height - 2);
    }
    return new Body(svg, GATE_WIDTH, height, spread(cell.pins.size(), height), 6);
  }

  private static Body concatenation(Cell cell) {
    int width = widestLabel(cell) + 9;
    int height = cell.pins.size() * PITCH;
    var svg = new Svg().box("bits", 0, 0, width, height, 0).path("bar", "M", width, "0V", height);
    label(svg, cell, spread(cell.pins.size(), height), 3);
    return new Body(svg, width, height, spread(cell.pins.size(), height), 0);
  }

  private static Body operator(Cell cell) {
    Op op = Objects.requireNonNull(cell.op);
    String sign = Words.of(op);
    boolean signed = Words.hasSignedOperands(op);
    int height = cell.pins.size() < 2 ? 22 : 2 * PITCH;
    int width = Math.max(height, (int) (Svg.widthOf(sign) * BOLD) + 12);
    var svg = new Svg().box("operator", 0, 0, width, height, height / 2);
    svg.text(
        sign.length() == 1 ? "sign" : "title",
        width / 2,
        height / 2 + (sign.length() == 1 ? 6 : 4) - (signed ? 3 : 0),
        sign);
    svg.text("detail", width / 2, height - 4L, signed ? "s" : "");
    return new Body(svg, width, height, spread(cell.pins.size(), height), 6);
  }
}
