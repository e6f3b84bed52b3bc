package org.fedevs.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.HierarchyHandling;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Places a diagram's boxes and arrows in layers, with the Eclipse Layout Kernel. */
final class Arrangement {
  static final double TITLE_SIZE = 13;
  static final double TEXT_SIZE = 11;
  static final double LINE = 14;
  static final double MARGIN = 12;
  static final double HEAD = 40;

  private final Map<Box, ElkNode> nodes = new HashMap<>();
  private final Map<Arrow, ElkEdge> edges = new HashMap<>();

  Arrangement(Diagram diagram, Direction direction) {
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID);
    graph.setProperty(CoreOptions.HIERARCHY_HANDLING, HierarchyHandling.INCLUDE_CHILDREN);
    graph.setProperty(CoreOptions.DIRECTION, direction);
    place(diagram.root(), graph);
    for (Arrow arrow : diagram.arrows()) {
      ElkEdge edge = ElkGraphUtil.createSimpleEdge(node(arrow.from), node(arrow.to));
      List<String> lines = arrow.label();
      ElkLabel label = ElkGraphUtil.createLabel(String.join("\n", lines), edge);
      double width = lines.stream().mapToDouble(l -> Words.width(l, TEXT_SIZE)).max().orElse(0);
      label.setDimensions(width, LINE * lines.size());
      edges.put(arrow, edge);
    }
    synchronized (Arrangement.class) { // The library's registry of algorithms is shared.
      new RecursiveGraphLayoutEngine().layout(graph, new NullElkProgressMonitor());
    }
  }

  /** A box's place within its parent. */
  ElkNode node(Box box) {
    return Objects.requireNonNull(nodes.get(box));
  }

  /** An arrow's way and label, within the node that contains the edge. */
  ElkEdge edge(Arrow arrow) {
    return Objects.requireNonNull(edges.get(arrow));
  }

  private void place(Box box, ElkNode node) {
    nodes.put(box, node);
    double width =
        2 * MARGIN
            + Math.max(
                Words.width(Words.label(box.title()), TITLE_SIZE),
                Words.width(Words.label(box.subtitle()), TEXT_SIZE));
    if (box.children.isEmpty()) {
      node.setDimensions(Math.max(width, 80), HEAD + MARGIN);
      return;
    }
    // The library knows nothing of the title, so room for it is left around narrow contents.
    double side = box.depth == 0 ? MARGIN : Math.max(MARGIN + 4, (width - 80) / 2);
    node.setProperty(
        CoreOptions.PADDING, new ElkPadding(box.depth == 0 ? MARGIN : HEAD + 8, side, 16, side));
    node.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 14.0);
    node.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 16.0);
    node.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 14.0);
    node.setProperty(LayeredOptions.SPACING_EDGE_LABEL, 4.0);
    node.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
    box.children.forEach(child -> place(child, ElkGraphUtil.createNode(node)));
  }
}
