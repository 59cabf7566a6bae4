package fe310.tools.internal.report;

import fe310.tools.internal.report.Diagram.Arrow;
import fe310.tools.internal.report.Diagram.Block;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodeFlexibility;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.math.ElkMargin;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** A diagram with a place for everything, found by ELK's layered algorithm. Units are pixels. */
record Layout(int width, int height, List<PlacedBlock> blocks, List<RoutedArrow> arrows) {
  record Point(int x, int y) {}

  record PlacedBlock(Block block, int x, int y, int width, int height) {}

  /** An arrow's corners, and the top left of its label if it shows one. */
  record RoutedArrow(Arrow arrow, boolean feedback, List<Point> route, List<Point> label) {}

  /** Generous averages for the fonts in the drawing's style sheet. */
  static final double TITLE_CHARACTER = 8.2;

  static final double SMALL_CHARACTER = 6.2;

  private static final int TEXT_MARGIN = 24;
  private static final int LABEL_HEIGHT = 12;
  private static final int PORT_HEIGHT = 24;
  private static final int STATE_HEIGHT = 42;
  private static final int INSTANCE_HEIGHT = 50;
  private static final int INSTANCE_WIDTH = 112;
  private static final int STAGE_HEIGHT = 170;
  private static final int ARROW_PITCH = 12;

  /**
   * Past this many arrows, labels and straight lines cost more room and time than they are worth.
   */
  private static final int MAX_SPARSE_ARROWS = 45;

  /** How much more a bundle wants to be short and straight than other arrows do. */
  private static final int BUNDLE_PRIORITY = 10;

  private static final int NEIGHBOUR_PRIORITY = 200;

  static Layout of(Diagram diagram) {
    boolean sparse = diagram.arrows().size() <= MAX_SPARSE_ARROWS;
    ElkNode graph = newGraph();
    if (sparse) {
      favourLooks(graph);
    }
    Map<Block, ElkNode> nodes = new LinkedHashMap<>();
    diagram.blocks().forEach(block -> nodes.put(block, addNode(graph, block, diagram)));
    for (Block block : diagram.pipelineStages()) {
      makeStage(Objects.requireNonNull(nodes.get(block)));
    }
    Map<Arrow, ElkEdge> edges = new LinkedHashMap<>();
    Set<Arrow> feedback = diagram.feedback();
    for (Arrow arrow : diagram.arrows()) {
      // ELK gets feedback turned round, which leaves it no loop to break in a way of its own.
      ElkNode from = nodes.get(feedback.contains(arrow) ? arrow.to() : arrow.from());
      ElkNode to = nodes.get(feedback.contains(arrow) ? arrow.from() : arrow.to());
      ElkEdge edge = ElkGraphUtil.createSimpleEdge(from, to);
      if (arrow.isBundle() && !feedback.contains(arrow)) {
        int priority = diagram.joinsNeighbours(arrow) ? NEIGHBOUR_PRIORITY : BUNDLE_PRIORITY;
        edge.setProperty(LayeredOptions.PRIORITY_STRAIGHTNESS, priority);
        edge.setProperty(LayeredOptions.PRIORITY_SHORTNESS, priority);
      }
      if (sparse && !arrow.label().isEmpty()) {
        ElkGraphUtil.createLabel(arrow.label(), edge)
            .setDimensions(arrow.label().length() * SMALL_CHARACTER, LABEL_HEIGHT);
      }
      edges.put(arrow, edge);
    }

    new RecursiveGraphLayoutEngine().layout(graph, new NullElkProgressMonitor());

    var blocks = new ArrayList<PlacedBlock>();
    nodes.forEach((block, node) -> blocks.add(placed(block, node)));
    var arrows = new ArrayList<RoutedArrow>();
    edges.forEach((arrow, edge) -> arrows.add(routed(arrow, edge, feedback)));
    return new Layout(pixels(graph.getWidth()), pixels(graph.getHeight()), blocks, arrows);
  }

  private static ElkNode newGraph() {
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID);
    graph.setProperty(CoreOptions.DIRECTION, Direction.RIGHT);
    graph.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
    graph.setProperty(CoreOptions.PADDING, new ElkPadding(20));
    graph.setProperty(CoreOptions.SPACING_NODE_NODE, 16.0);
    graph.setProperty(CoreOptions.SPACING_EDGE_EDGE, 8.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 28.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 16.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 8.0);
    graph.setProperty(LayeredOptions.THOROUGHNESS, 1);
    return graph;
  }

  /** Lets boxes grow until their arrows run straight, which turns a bus into a bar. */
  private static void favourLooks(ElkNode graph) {
    graph.setProperty(LayeredOptions.THOROUGHNESS, 10);
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_NETWORK_SIMPLEX_NODE_FLEXIBILITY_DEFAULT,
        NodeFlexibility.NODE_SIZE);
    graph.setProperty(CoreOptions.SPACING_PORTS_SURROUNDING, new ElkMargin(ARROW_PITCH));
    graph.setProperty(
        LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
  }

  /** Stages are tall and alike, so that they stand out as a row. */
  private static void makeStage(ElkNode node) {
    node.setHeight(Math.max(node.getHeight(), STAGE_HEIGHT));
    node.setProperty(
        LayeredOptions.NODE_PLACEMENT_NETWORK_SIMPLEX_NODE_FLEXIBILITY, NodeFlexibility.NONE);
  }

  private static ElkNode addNode(ElkNode graph, Block block, Diagram diagram) {
    long entering = diagram.arrows().stream().filter(arrow -> arrow.to().equals(block)).count();
    long leaving = diagram.arrows().stream().filter(arrow -> arrow.from().equals(block)).count();
    double text =
        Math.max(
            block.title().length() * TITLE_CHARACTER, block.subtitle().length() * SMALL_CHARACTER);
    int height =
        switch (block.kind()) {
          case INPUT, OUTPUT -> PORT_HEIGHT;
          case INSTANCE -> INSTANCE_HEIGHT;
          case REGISTERS, MEMORY -> STATE_HEIGHT;
        };
    int leastWidth = block.kind() == Diagram.Kind.INSTANCE ? INSTANCE_WIDTH : 0;
    ElkNode node = ElkGraphUtil.createNode(graph);
    node.setDimensions(
        Math.max(leastWidth, Math.ceil(text) + TEXT_MARGIN),
        (double) Math.max(height, ARROW_PITCH * (Math.max(entering, leaving) + 1)));
    return node;
  }

  private static PlacedBlock placed(Block block, ElkNode node) {
    Point corner = corner(node);
    return new PlacedBlock(
        block, corner.x(), corner.y(), pixels(node.getWidth()), pixels(node.getHeight()));
  }

  private static RoutedArrow routed(Arrow arrow, ElkEdge edge, Set<Arrow> feedback) {
    ElkEdgeSection section = edge.getSections().get(0);
    var route = new ArrayList<Point>();
    route.add(point(section.getStartX(), section.getStartY()));
    section.getBendPoints().forEach(bend -> route.add(point(bend.getX(), bend.getY())));
    route.add(point(section.getEndX(), section.getEndY()));
    if (feedback.contains(arrow)) {
      Collections.reverse(route);
    }
    return new RoutedArrow(
        arrow,
        feedback.contains(arrow),
        route,
        edge.getLabels().stream().map(Layout::corner).toList());
  }

  private static Point corner(ElkShape shape) {
    return point(shape.getX(), shape.getY());
  }

  private static Point point(double x, double y) {
    return new Point(pixels(x), pixels(y));
  }

  private static int pixels(double length) {
    return (int) Math.round(length);
  }
}
