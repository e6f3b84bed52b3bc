package org.fedevs.report;

import static org.fedevs.report.Arrangement.LINE;
import static org.fedevs.report.Arrangement.MARGIN;
import static org.fedevs.report.Arrangement.TEXT_SIZE;

import java.util.Map;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.math.KVectorChain;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;

/** Draws a diagram as SVG. */
final class DiagramSvg {
  private static final double PAGE_WIDTH = 1200;
  private static final double STRIPE = 7;
  private static final String FAINT = "fill='#59636e'";

  private final Diagram diagram;
  private final Svg svg = new Svg();
  private Arrangement arrangement;
  private double width;
  private double top = MARGIN;

  private DiagramSvg(Diagram diagram) {
    this.diagram = diagram;
    arrangement = new Arrangement(diagram, Direction.RIGHT);
    double across = arrangement.node(diagram.root()).getWidth();
    if (across > PAGE_WIDTH) {
      Arrangement upright = new Arrangement(diagram, Direction.DOWN);
      arrangement = upright.node(diagram.root()).getWidth() < across ? upright : arrangement;
    }
  }

  static String of(Diagram diagram) {
    return new DiagramSvg(diagram).draw();
  }

  private String draw() {
    heading(MARGIN, Words.label(diagram.title()), 16, "font-size='16' font-weight='bold'");
    diagram.caption().forEach(line -> heading(MARGIN, line, TEXT_SIZE, FAINT));
    for (int federate = 0; federate < diagram.federates().size(); federate++) {
      svg.rect(MARGIN, top + 1, 12, 12, "fill='" + Palette.colour(federate) + "'");
      heading(MARGIN + 18, diagram.federates().get(federate), TEXT_SIZE, "class='federate'");
    }
    top += MARGIN;
    diagram.root().children.forEach(this::box);
    diagram.arrows().forEach(this::arrow);
    ElkNode graph = arrangement.node(diagram.root());
    return svg.document(
        diagram.title(), Math.max(width, graph.getWidth()), top + graph.getHeight());
  }

  private void heading(double x, String text, double size, String style) {
    svg.text(x, top + size, text, style);
    top += size + 6;
    width = Math.max(width, x + Words.width(text, size) + MARGIN);
  }

  private void box(Box box) {
    ElkNode node = arrangement.node(box);
    KVector at = origin(node);
    String fill = !box.isCoupled() ? "#fff" : box.depth % 2 == 1 ? "#eef1f4" : "#f9fafb";
    String style =
        "rx='%s' stroke='#59636e' fill='%s'".formatted(box.members.isEmpty() ? 16 : 4, fill);
    svg.group("component", (box.title() + " " + box.subtitle()).strip());
    if (box.members.size() > 1) {
      svg.rect(at.x + 4, at.y - 4, node.getWidth(), node.getHeight(), style);
    }
    svg.rect(at.x, at.y, node.getWidth(), node.getHeight(), style)
        .text(
            at.x + MARGIN, at.y + 20, Words.label(box.title()), "font-size='13' font-weight='bold'")
        .text(at.x + MARGIN, at.y + 20 + LINE, Words.label(box.subtitle()), FAINT);
    if (!diagram.federates().isEmpty()) {
      stripe(box, at.x + 1, at.y + node.getHeight() - STRIPE - 1, node.getWidth() - 2);
    }
    svg.end();
    box.children.forEach(this::box);
  }

  /** Each federate's colour takes its share of the box's atomics. */
  private void stripe(Box box, double left, double y, double length) {
    double x = left;
    for (Map.Entry<Integer, Integer> share : box.atomicsByFederate.entrySet()) {
      double part = length * share.getValue() / box.atomics();
      svg.group("share", share.getValue() + " in " + diagram.federates().get(share.getKey()))
          .rect(x, y, part, STRIPE, "fill='" + Palette.colour(share.getKey()) + "'")
          .end();
      x += part;
    }
  }

  private void arrow(Arrow arrow) {
    ElkEdge edge = arrangement.edge(arrow);
    KVector origin = origin(edge.getContainingNode());
    String colour = arrow.isCut() ? Palette.CUT : "#1f2328";
    String dashes = arrow.isCut() ? " stroke-width='2' stroke-dasharray='6 3'" : "";
    svg.group(arrow.isCut() ? "cut" : "coupling", arrow.from.title() + " → " + arrow.to.title());
    for (ElkEdgeSection section : edge.getSections()) {
      KVectorChain points = ElkUtil.createVectorChain(section).offset(origin);
      StringBuilder moves = new StringBuilder();
      points.forEach(p -> moves.append(moves.isEmpty() ? "M" : "L").append(Svg.point(p.x, p.y)));
      svg.path(moves, "fill='none' stroke='" + colour + "'" + dashes);
      svg.path(head(points.get(points.size() - 2), points.getLast()), "fill='" + colour + "'");
    }
    ElkLabel label = edge.getLabels().get(0);
    double y = origin.y + label.getY() + TEXT_SIZE;
    for (String line : arrow.label()) {
      svg.text(origin.x + label.getX(), y, line, "fill='" + colour + "'");
      y += LINE;
    }
    svg.end();
  }

  private static String head(KVector from, KVector tip) {
    KVector back = from.clone().sub(tip).scaleToLength(9);
    return "M%sL%sL%sZ"
        .formatted(
            Svg.point(tip.x, tip.y),
            Svg.point(tip.x + back.x - 0.45 * back.y, tip.y + back.y + 0.45 * back.x),
            Svg.point(tip.x + back.x + 0.45 * back.y, tip.y + back.y - 0.45 * back.x));
  }

  private KVector origin(ElkNode node) {
    return ElkUtil.toAbsolute(new KVector(0, top), node);
  }
}
