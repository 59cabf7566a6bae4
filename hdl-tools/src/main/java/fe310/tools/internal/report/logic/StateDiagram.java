package fe310.tools.internal.report.logic;

import fe310.tools.internal.report.logic.Machine.Move;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** A machine's states and moves, laid out by ELK. */
final class StateDiagram {
  /** No enum's constant has a space in its name. */
  private static final String ANY = "any other state";

  private static final String RESET = "on reset";
  private static final int FEWEST_FOR_ANY = 3;
  private static final int LINE = 13;
  private static final int MARGIN = 3;
  private static final int LONGEST_LINE = 30;
  private static final int MOST_LINES = 5;
  private static final int NODE_HEIGHT = 30;

  private final Machine machine;
  private final ElkNode graph = Layered.newGraph(Direction.DOWN);
  private final Map<String, ElkNode> nodes = new LinkedHashMap<>();

  private StateDiagram(Machine machine) {
    this.machine = machine;
    graph.setProperty(CoreOptions.SPACING_EDGE_EDGE, 14.0);
    graph.setProperty(CoreOptions.SPACING_EDGE_LABEL, 5.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 14.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 14.0);
    graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
  }

  static String of(Machine machine) {
    return new StateDiagram(machine).draw();
  }

  private String draw() {
    if (!machine.reset().isEmpty()) {
      ElkGraphUtil.createSimpleEdge(node(RESET), node(machine.reset()));
    }
    machine.states().forEach(this::node);
    machine.moves().stream()
        .map(move -> comesFromAll(move) ? new Move(ANY, move.to(), move.when()) : move)
        .distinct()
        .forEach(this::addEdge);
    Layered.layOut(graph);

    var svg = new Svg();
    for (ElkEdge edge : graph.getContainedEdges()) {
      svg.open("move", 0, 0, "").path("arrow", Svg.route(edge, "L"));
      for (ElkLabel label : edge.getLabels()) {
        int width = (int) label.getWidth();
        svg.open("when", label.getX(), label.getY(), "")
            .box("sheet", 0, 0, width, (int) label.getHeight() + 2, 0);
        List<String> lines = label.getText().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
          svg.text("name middle", width / 2, 11 + (long) i * LINE, lines.get(i).strip());
        }
        svg.close();
      }
      svg.close().add('\n');
    }
    nodes.forEach(
        (name, node) -> {
          boolean isState = machine.states().contains(name);
          int width = (int) node.getWidth();
          svg.open(isState ? "state" : "other", node.getX(), node.getY(), "")
              .box(isState ? "register" : "port", 0, 0, width, NODE_HEIGHT, 10)
              .text(isState ? "title" : "label", width / 2, 19, name)
              .close()
              .add('\n');
        });
    return svg.document("The states of " + machine.register(), graph.getWidth(), graph.getHeight());
  }

  private boolean comesFromAll(Move move) {
    List<String> others =
        machine.states().stream().filter(state -> !state.equals(move.to())).toList();
    return others.size() >= FEWEST_FOR_ANY
        && others.stream()
            .allMatch(from -> machine.moves().contains(new Move(from, move.to(), move.when())));
  }

  private ElkNode node(String name) {
    return nodes.computeIfAbsent(
        name,
        unused -> {
          ElkNode node = ElkGraphUtil.createNode(graph);
          node.setDimensions(Math.max(90, Math.ceil(Svg.widthOf(name) * 1.2) + 24), NODE_HEIGHT);
          return node;
        });
  }

  private void addEdge(Move move) {
    ElkEdge edge = ElkGraphUtil.createSimpleEdge(node(move.from()), node(move.to()));
    List<String> lines = wrap(move.when());
    if (!lines.equals(List.of(""))) {
      int widest = lines.stream().mapToInt(Svg::widthOf).max().orElse(0);
      ElkLabel label = ElkGraphUtil.createLabel(String.join("\n", lines), edge);
      label.setDimensions(widest * 1.06 + 2 * MARGIN, (double) lines.size() * LINE);
      label.setProperty(CoreOptions.EDGE_LABELS_INLINE, true);
    }
  }

  /** The page's table has the conditions in full. */
  private static List<String> wrap(List<String> ways) {
    var lines = new ArrayList<String>();
    for (String way : ways) {
      var line = new StringBuilder(lines.isEmpty() ? "" : "or ");
      for (String piece : way.split("(?= [&|] )", -1)) {
        if (line.length() > "or ".length() && line.length() + piece.length() > LONGEST_LINE) {
          lines.add(line.toString());
          line.setLength(0);
        }
        line.append(piece);
      }
      lines.add(line.toString());
    }
    if (lines.size() > MOST_LINES) {
      lines.subList(MOST_LINES - 1, lines.size()).clear();
      lines.add("…");
    }
    return lines;
  }
}
