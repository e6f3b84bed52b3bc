package org.fedevs.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.tree.CoupledNode;
import org.fedevs.internal.tree.Node;
import org.fedevs.internal.tree.Nodes;

/**
 * Folds a model of any size into a readable number of boxes. The elements of an array share a box,
 * and so do their children of one name. Boxes are opened level by level while there is room.
 */
final class Folding {
  private static final int MOST_BOXES = 80;
  private static final int MOST_SIBLINGS = 40;
  private static final Pattern INDEX = Pattern.compile("\\[[0-9, ]+]");
  private static final Pattern DIGITS = Pattern.compile("[0-9]+");

  /** Ever coarser ways to say which siblings belong together. */
  private static final List<Function<Node, String>> PATTERNS =
      List.of(
          node -> withoutIndices(node.name()),
          node -> DIGITS.matcher(node.name()).replaceAll("*"),
          node -> "every " + node.getClass().getSimpleName(),
          node -> "all");

  private final List<Box> boxes = new ArrayList<>();
  private final Box[] ofCoupled;
  private final Box[] ofAtomic;

  Folding(Plan plan, int depth) {
    ofCoupled = new Box[plan.coupled().size()];
    ofAtomic = new Box[plan.size()];
    add(0, "", List.of(plan.root()));
    for (int next = 0; next < boxes.size() && boxes.get(next).depth < depth; next++) {
      open(boxes.get(next));
    }
    // What lies in a closed box belongs to that box. Parents come before their children.
    for (CoupledNode model : plan.coupled()) {
      Box box = ofCoupled[Nodes.number(model)];
      if (box.children.isEmpty()) {
        Nodes.structure(model).children().forEach(child -> assign(child, box));
      }
    }
  }

  Box root() {
    return boxes.get(0);
  }

  /** Adds a box that stands for the model's own inputs or outputs. */
  Box addEdge(String title) {
    Box box = add(1, title, List.of());
    root().children.add(box);
    return box;
  }

  /** A name with each index replaced by an asterisk. */
  static String withoutIndices(String name) {
    return name.indexOf('[') < 0 ? name : INDEX.matcher(name).replaceAll("[*]");
  }

  Box ofAtomic(int number) {
    return ofAtomic[number];
  }

  private void open(Box box) {
    if (!box.members.stream().allMatch(CoupledNode.class::isInstance)) {
      return;
    }
    Map<String, List<Node>> groups = new LinkedHashMap<>();
    for (Function<Node, String> pattern : PATTERNS) {
      groups.clear();
      for (Node member : box.members) {
        for (Node child : Nodes.structure((CoupledNode) member).children()) {
          groups.computeIfAbsent(pattern.apply(child), key -> new ArrayList<>()).add(child);
        }
      }
      if (groups.size() <= MOST_SIBLINGS) {
        break;
      }
    }
    if (boxes.size() + groups.size() <= MOST_BOXES) {
      groups.forEach((pattern, members) -> box.children.add(add(box.depth + 1, pattern, members)));
    }
  }

  private Box add(int depth, String pattern, List<Node> members) {
    Box box = new Box(boxes.size(), depth, pattern, members);
    boxes.add(box);
    members.forEach(member -> assign(member, box));
    return box;
  }

  private void assign(Node node, Box box) {
    (node instanceof CoupledNode ? ofCoupled : ofAtomic)[Nodes.number(node)] = box;
  }
}
