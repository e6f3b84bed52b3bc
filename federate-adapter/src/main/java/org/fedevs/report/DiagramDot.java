package org.fedevs.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a diagram in Graphviz's DOT language. */
final class DiagramDot {
  private DiagramDot() {}

  static String of(Diagram diagram) {
    List<String> heading = new ArrayList<>(List.of(diagram.title()));
    heading.addAll(diagram.caption());
    heading.addAll(diagram.federates());
    StringBuilder dot = new StringBuilder("// Fedevs picture, format version 1\ndigraph model {\n");
    dot.append("  graph [rankdir=LR, labelloc=t, labeljust=l, label=" + quoted(heading) + "];\n");
    dot.append("  node [shape=box];\n");
    diagram.root().children.forEach(box -> box(diagram, box, dot));
    for (Arrow arrow : diagram.arrows()) {
      String cut = ", style=dashed, color=\"%1$s\", fontcolor=\"%1$s\"".formatted(Palette.CUT);
      dot.append("  box" + arrow.from.id + " -> box" + arrow.to.id)
          .append(" [label=" + quoted(arrow.label()) + (arrow.isCut() ? cut : "") + "];\n");
    }
    return dot.append("}\n").toString();
  }

  private static void box(Diagram diagram, Box box, StringBuilder dot) {
    String indent = "  ".repeat(box.depth);
    List<String> label = new ArrayList<>(List.of(box.title(), box.subtitle()));
    if (!box.children.isEmpty()) {
      dot.append(indent + "subgraph cluster" + box.id + " {\n");
      dot.append(indent + "  label=" + quoted(label) + ";\n");
      box.children.forEach(child -> box(diagram, child, dot));
      dot.append(indent + "}\n");
      return;
    }
    String style =
        box.members.size() > 1 ? ", shape=box3d" : box.members.isEmpty() ? ", style=rounded" : "";
    if (!diagram.federates().isEmpty()) {
      List<String> shares = new ArrayList<>();
      box.atomicsByFederate.forEach(
          (federate, atomics) -> shares.add(atomics + " in " + diagram.federates().get(federate)));
      label.addAll(Words.atMost(4, shares));
      if (shares.size() == 1) {
        style += ", penwidth=2, color=\"" + Palette.colour(box.atomicsByFederate.firstKey()) + '"';
      }
    }
    dot.append(indent + "box" + box.id + " [label=" + quoted(label) + style + "];\n");
  }

  /** Graphviz reads escapes and character entities in labels, so both are disarmed. */
  private static String quoted(List<String> lines) {
    return lines.stream()
        .filter(line -> !line.isEmpty())
        .map(line -> line.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;"))
        .map(line -> line.replaceAll("\\p{Cc}", " ") + "\\l")
        .collect(Collectors.joining("", "\"", "\""));
  }
}
