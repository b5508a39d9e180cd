package dev.baton.cli.page;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.baton.check.render.Json;
import dev.baton.check.render.Words;
import dev.baton.cli.page.Picture.Box;
import dev.baton.cli.page.Picture.Link;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Places a picture's boxes and arrows with the Eclipse Layout Kernel, for the page to draw. */
final class Layout {
  // The measures of the page's 12-pixel monospaced font.
  private static final double CHARACTER_WIDTH = 7.3;
  private static final double LINE_HEIGHT = 15;
  private static final double PADDING = 8;

  private Layout() {}

  static JsonObject downwards(Picture picture) {
    return place(picture, Direction.DOWN);
  }

  static JsonObject rightwards(Picture picture) {
    return place(picture, Direction.RIGHT);
  }

  private static JsonObject place(Picture picture, Direction direction) {
    var _ = LayoutMetaDataService.getInstance(); // Registers the options' defaults.
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(LayeredOptions.DIRECTION, direction);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.LINEAR_SEGMENTS);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 7.0);
    graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.MODEL_ORDER);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 14.0);
    List<ElkNode> nodes = picture.boxes().stream().map(box -> node(graph, box)).toList();
    List<ElkEdge> edges = picture.links().stream().map(link -> edge(nodes, link)).toList();
    new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());

    JsonArray boxes = new JsonArray();
    for (int index = 0; index < nodes.size(); index++) {
      JsonObject box = bounds(nodes.get(index));
      box.add("lines", Json.strings(picture.boxes().get(index).lines()));
      box.addProperty("look", Words.of(picture.boxes().get(index).look()));
      boxes.add(box);
    }
    JsonArray links = new JsonArray();
    for (int index = 0; index < edges.size(); index++) {
      JsonObject link = bounds(edges.get(index).getLabels().getFirst());
      link.addProperty("label", picture.links().get(index).label());
      link.addProperty("onPath", picture.links().get(index).onPath());
      link.add("points", points(edges.get(index).getSections().getFirst()));
      links.add(link);
    }
    JsonObject drawing = bounds(graph);
    drawing.add("boxes", boxes);
    drawing.add("links", links);
    return drawing;
  }

  private static ElkNode node(ElkNode graph, Box box) {
    ElkNode node = ElkGraphUtil.createNode(graph);
    double width = box.lines().stream().mapToDouble(Layout::widthOf).max().orElse(0);
    node.setDimensions(width + 2 * PADDING, box.lines().size() * LINE_HEIGHT + 2 * PADDING);
    return node;
  }

  private static ElkEdge edge(List<ElkNode> nodes, Link link) {
    ElkEdge edge = ElkGraphUtil.createSimpleEdge(nodes.get(link.from()), nodes.get(link.to()));
    ElkLabel label = ElkGraphUtil.createLabel(link.label(), edge);
    label.setDimensions(widthOf(link.label()), LINE_HEIGHT);
    return edge;
  }

  /** From the Hangul Jamo on, most characters take two cells. */
  private static double widthOf(String text) {
    return CHARACTER_WIDTH * text.codePoints().map(c -> c < 0x1100 ? 1 : 2).sum();
  }

  private static JsonObject bounds(ElkShape shape) {
    JsonObject json = new JsonObject();
    json.addProperty("x", Math.round(shape.getX()));
    json.addProperty("y", Math.round(shape.getY()));
    json.addProperty("width", Math.round(shape.getWidth()));
    json.addProperty("height", Math.round(shape.getHeight()));
    return json;
  }

  private static JsonArray points(ElkEdgeSection section) {
    JsonArray points = new JsonArray();
    add(points, section.getStartX(), section.getStartY());
    section.getBendPoints().forEach(bend -> add(points, bend.getX(), bend.getY()));
    add(points, section.getEndX(), section.getEndY());
    return points;
  }

  private static void add(JsonArray points, double x, double y) {
    points.add(Math.round(x));
    points.add(Math.round(y));
  }
}
