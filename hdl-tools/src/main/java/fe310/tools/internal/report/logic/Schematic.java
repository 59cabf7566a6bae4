package fe310.tools.internal.report.logic;

import fe310.hdl.netlist.ModuleDef;
import fe310.tools.internal.report.logic.Cell.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** A whole circuit on one sheet, laid out by ELK. */
final class Schematic {
  /** More than this could not be read at once, and would be slow to lay out. */
  private static final int MOST_CELLS = 100;

  /** The same for a module with children, whose block diagram matters more. */
  private static final int MOST_CELLS_AMONG_CHILDREN = 30;

  // A signal with more loads than these is written at each of them, and so is most feedback.
  private static final int MOST_BIT_LOADS = 3;
  private static final int MOST_BUS_LOADS = 10;
  private static final int MOST_FEEDBACK_WIRES = 4;

  private record Placed(ElkNode node, Symbol symbol, ElkPort output) {}

  /** Only a state cell's output ever leads to a cell that comes earlier. */
  private final List<Cell> cells;

  private final Map<Cell, Integer> loads = new HashMap<>();
  private final boolean drawsFeedback;

  private Schematic(List<Cell> cells) {
    this.cells = cells;
    cells.forEach(cell -> cell.pins.forEach(pin -> loads.merge(pin.tap().cell(), 1, Integer::sum)));
    drawsFeedback =
        cells.stream()
                .flatMap(cell -> sources(cell).filter(source -> feedsBack(source, cell)))
                .count()
            <= MOST_FEEDBACK_WIRES;
  }

  /** Empty if the circuit has no logic, or too much. */
  static Optional<String> of(Circuit circuit, ModuleDef module) {
    int limit = module.instances().isEmpty() ? MOST_CELLS : MOST_CELLS_AMONG_CHILDREN;
    List<Cell> all = Order.inputsFirst(circuit.ends, cell -> sources(cell).toList());
    if (all.isEmpty() || all.stream().filter(cell -> cell.kind != Kind.INPUT).count() > limit) {
      return Optional.empty();
    }
    List<Cell> ends = all.stream().filter(circuit.ends::contains).toList();
    List<Cell> cells =
        Order.inputsFirst(
            ends, cell -> sources(cell).filter(source -> !source.holdsState()).toList());
    return Optional.of(new Schematic(cells).draw(module.name()));
  }

  static Stream<Cell> sources(Cell cell) {
    return cell.pins.stream().map(pin -> pin.tap().cell()).filter(source -> !source.isText());
  }

  private boolean feedsBack(Cell source, Cell load) {
    return cells.indexOf(source) >= cells.indexOf(load);
  }

  private boolean goesByName(Cell source, Cell load) {
    if (source.name.isEmpty() || source.kind == Kind.MEMORY || load.kind == Kind.OUTPUT) {
      return source.isText();
    }
    return source.isText()
        || loads.getOrDefault(source, 0) > (source.width == 1 ? MOST_BIT_LOADS : MOST_BUS_LOADS)
        || (!drawsFeedback && feedsBack(source, load));
  }

  private List<Tap> wiresInto(Cell load) {
    return load.pins.stream()
        .map(Cell.Pin::tap)
        .filter(tap -> !goesByName(tap.cell(), load))
        .toList();
  }

  private String draw(String title) {
    ElkNode graph = newGraph();
    List<Cell> wired =
        cells.stream().flatMap(cell -> wiresInto(cell).stream()).map(Tap::cell).toList();
    Map<Cell, Placed> placed = new LinkedHashMap<>();
    for (Cell cell : cells) {
      if (cell.kind != Kind.INPUT || wired.contains(cell)) {
        Symbol symbol = Symbol.of(cell, tap -> goesByName(tap.cell(), cell));
        ElkNode node = ElkGraphUtil.createNode(graph);
        node.setDimensions(symbol.width(), symbol.height());
        node.setProperty(CoreOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
        placed.put(
            cell,
            new Placed(node, symbol, port(node, PortSide.EAST, symbol.width(), symbol.output())));
      }
    }
    Map<Cell, List<ElkEdge>> nets = new LinkedHashMap<>();
    placed.forEach(
        (cell, load) -> {
          List<Tap> wires = wiresInto(cell);
          for (int i = 0; i < wires.size(); i++) {
            Cell source = wires.get(i).cell();
            ElkPort pin = port(load.node, PortSide.WEST, 0, load.symbol.pins().get(i));
            ElkEdge edge =
                ElkGraphUtil.createSimpleEdge(
                    Objects.requireNonNull(placed.get(source)).output, pin);
            nets.computeIfAbsent(source, unused -> new ArrayList<>()).add(edge);
          }
        });
    Layered.layOut(graph);

    var svg = new Svg();
    nets.forEach((source, edges) -> drawNet(svg, source, edges));
    placed.forEach(
        (cell, at) ->
            svg.open("cell", at.node.getX(), at.node.getY(), cell.name)
                .add(at.symbol.svg())
                .close()
                .add('\n'));
    return svg.document("The logic of " + title, graph.getWidth(), graph.getHeight());
  }

  private static void drawNet(Svg svg, Cell source, List<ElkEdge> edges) {
    svg.open("net", 0, 0, source.name);
    for (ElkEdge edge : edges) {
      svg.path(Symbol.style(source.width), Svg.route(edge, "L"));
      edge.getProperty(CoreOptions.JUNCTION_POINTS)
          .forEach(dot -> svg.circle("dot", Math.round(dot.x), Math.round(dot.y), 3));
    }
    svg.close().add('\n');
  }

  private static ElkPort port(ElkNode node, PortSide side, int x, int y) {
    ElkPort port = ElkGraphUtil.createPort(node);
    port.setLocation(x, y);
    port.setProperty(CoreOptions.PORT_SIDE, side);
    return port;
  }

  private static ElkNode newGraph() {
    ElkNode graph = Layered.newGraph(Direction.RIGHT);
    graph.setProperty(CoreOptions.SPACING_NODE_NODE, 8.0);
    graph.setProperty(CoreOptions.SPACING_EDGE_EDGE, 8.0);
    graph.setProperty(CoreOptions.SPACING_EDGE_NODE, 6.0);
    graph.setProperty(CoreOptions.ASPECT_RATIO, 1.7);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 8.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 7.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 7.0);
    graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.MODEL_ORDER);
    graph.setProperty(LayeredOptions.THOROUGHNESS, 3);
    return graph;
  }
}
