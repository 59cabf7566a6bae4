package fe310.tools.internal.report.logic;

import fe310.tools.internal.Templates;
import java.util.Map;
import java.util.StringJoiner;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;

/** A piece of SVG. The classes that it uses are in {@code logic.css}. */
final class Svg {
  private final StringBuilder text = new StringBuilder();

  /** A generous estimate, for the style sheet's small font. */
  static int widthOf(String words) {
    return (int) Math.ceil(words.chars().mapToDouble(Svg::widthOf).sum());
  }

  private static double widthOf(int letter) {
    boolean wide = Character.isUpperCase(letter) || "mw&=<>+".indexOf(letter) >= 0 || letter > '~';
    return wide ? 8 : "ijlt.,:[]!() ".indexOf(letter) >= 0 ? 3.4 : 6.1;
  }

  Svg add(Object markup) {
    text.append(markup);
    return this;
  }

  Svg path(String style, Object... steps) {
    var path = new StringJoiner(" ");
    for (Object step : steps) {
      path.add(step.toString());
    }
    return add("<path class='" + style + "' d='" + path + "'/>");
  }

  Svg box(String style, int x, int y, int width, int height, int radius) {
    return add("<rect class='" + style + "' x='" + x + "' y='" + y + "' width='" + width)
        .add("' height='" + height + "' rx='" + radius + "'/>");
  }

  Svg circle(String style, long x, long y, int radius) {
    return add("<circle class='" + style + "' cx='" + x + "' cy='" + y + "' r='" + radius + "'/>");
  }

  Svg text(String style, long x, long y, String words) {
    return words.isEmpty()
        ? this
        : add(
            "<text class='" + style + "' x='" + x + "' y='" + y + "'>" + escape(words) + "</text>");
  }

  /** Opens a group, which leads to a signal's page if it has one. */
  Svg open(String style, double x, double y, String signal) {
    add("<g class='" + style + "'");
    add(
        x == 0 && y == 0
            ? ""
            : " transform='translate(" + Math.round(x) + " " + Math.round(y) + ")'");
    return add(signal.isEmpty() ? ">" : " data-signal='" + escape(signal) + "'>");
  }

  Svg close() {
    return add("</g>");
  }

  /** The corners of an edge that ELK has routed, as steps of a path. */
  static String route(ElkEdge edge, String command) {
    ElkEdgeSection section = edge.getSections().get(0);
    var steps = new StringBuilder("M" + point(section.getStartX(), section.getStartY()) + command);
    section
        .getBendPoints()
        .forEach(bend -> steps.append(point(bend.getX(), bend.getY())).append(' '));
    return steps + point(section.getEndX(), section.getEndY());
  }

  private static String point(double x, double y) {
    return Math.round(x) + "," + Math.round(y);
  }

  String document(String title, double width, double height) {
    return Templates.render(
        "fe310/tools/report/logic.svg.peb",
        Map.of(
            "title",
            title,
            "width",
            Math.round(width),
            "height",
            Math.round(height),
            "body",
            toString()));
  }

  private static String escape(String words) {
    return words
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("'", "&apos;");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
