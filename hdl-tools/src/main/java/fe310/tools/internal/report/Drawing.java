package fe310.tools.internal.report;

import fe310.tools.internal.Templates;
import fe310.tools.internal.report.Diagram.Arrow;
import fe310.tools.internal.report.Layout.PlacedBlock;
import fe310.tools.internal.report.Layout.Point;
import fe310.tools.internal.report.Layout.RoutedArrow;
import fe310.tools.internal.structure.Structure.Placement;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** One instance's diagram as an SVG document, in the colours of its clocks and resets. */
final class Drawing {
  private static final String NO_CLOCK = "#f1f2f4";
  private static final int MARGIN = 20;
  private static final int KEY_ROW = 18;
  private static final int KEY_SWATCH = 36;
  private static final int LEAST_WIDTH = 420;

  private final Palette palette;
  private final Placement place;
  private final Set<String> clocks = new LinkedHashSet<>();
  private final Set<String> resets = new LinkedHashSet<>();

  private Drawing(Palette palette, Placement place) {
    this.palette = palette;
    this.place = place;
  }

  static String svg(Layout layout, Palette palette, Placement place) {
    return new Drawing(palette, place).render(layout);
  }

  private String render(Layout layout) {
    List<Map<String, Object>> blocks = layout.blocks().stream().map(this::block).toList();
    int width = Math.max(LEAST_WIDTH, layout.width());
    var key = new Key(width, layout.height());
    palette.clocks().keySet().stream()
        .filter(clocks::contains)
        .forEach(clock -> key.add("clock", clock, palette.clocks()));
    palette.resets().keySet().stream()
        .filter(resets::contains)
        .forEach(reset -> key.add("reset", reset, palette.resets()));
    return Templates.render(
        "fe310/tools/report/diagram.svg.peb",
        Map.of(
            "title",
            place.module(),
            "width",
            key.width,
            "height",
            key.y + KEY_ROW + MARGIN / 2,
            "blocks",
            blocks,
            "arrows",
            layout.arrows().stream().map(Drawing::arrow).toList(),
            "key",
            key.entries));
  }

  private Map<String, Object> block(PlacedBlock placed) {
    Diagram.Block block = placed.block();
    Palette.Usage usage = palette.usage(place, block);
    clocks.addAll(usage.clocks());
    resets.addAll(usage.resets());
    List<String> fills =
        usage.clocks().stream()
            .map(clock -> palette.clocks().getOrDefault(clock, NO_CLOCK))
            .toList();
    return Map.of(
        "kind", block.kind().isPort() ? "port" : block.kind().name().toLowerCase(Locale.ROOT),
        "title", block.title(),
        "subtitle", block.subtitle(),
        "members", block.members(),
        "at", Map.of("x", placed.x(), "y", placed.y()),
        "width", placed.width(),
        "height", placed.height(),
        "fill", fills.isEmpty() ? NO_CLOCK : fills.get(0),
        "otherClocks", fills.stream().skip(1).toList(),
        "resets", usage.resets().stream().map(palette.resets()::get).toList());
  }

  private static Map<String, Object> arrow(RoutedArrow routed) {
    Arrow arrow = routed.arrow();
    String what = (arrow.type() + " " + arrow.label()).strip();
    String tip =
        "%s → %s: %s%d bits"
            .formatted(
                arrow.from().title(),
                arrow.to().title(),
                what.isEmpty() ? "" : what + ", ",
                arrow.bits());
    return Map.of(
        "kind", (arrow.isBundle() ? "bundle" : "signals") + (routed.feedback() ? " feedback" : ""),
        "tip", tip,
        "label", arrow.label(),
        "labelAt", routed.label().stream().map(at -> Map.of("x", at.x(), "y", at.y())).toList(),
        "members", arrow.signals(),
        "points", routed.route().stream().map(Drawing::text).collect(Collectors.joining(" ")));
  }

  private static String text(Point point) {
    return point.x() + "," + point.y();
  }

  /** The legend, which flows in rows below the diagram. */
  private static final class Key {
    final List<Map<String, Object>> entries = new ArrayList<>();
    int width;
    int x = MARGIN;
    int y;

    Key(int width, int top) {
      this.width = width;
      y = top;
    }

    void add(String kind, String net, Map<String, String> colours) {
      String text = kind + " " + net;
      int length = KEY_SWATCH + (int) (text.length() * Layout.SMALL_CHARACTER);
      if (x > MARGIN && x + length > width) {
        x = MARGIN;
        y += KEY_ROW;
      }
      String colour = colours.getOrDefault(net, NO_CLOCK);
      entries.add(Map.of("kind", kind, "text", text, "colour", colour, "x", x, "y", y));
      x += length;
      width = Math.max(width, x);
    }
  }
}
