package org.fedevs.report;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fedevs.internal.tree.CoupledNode;
import org.fedevs.internal.tree.Node;
import org.fedevs.internal.tree.Nodes;

/** A box of the picture: one component, many folded into one, or none for the model's own ports. */
final class Box {
  final int id;
  final int depth;
  final List<Node> members;

  /** Empty for atomics, and for coupled models whose inside is not shown. */
  final List<Box> children = new ArrayList<>();

  /** How many of the atomics in a box without children each federate runs, by its number. */
  final SortedMap<Integer, Integer> atomicsByFederate = new TreeMap<>();

  private final String pattern;

  Box(int id, int depth, String pattern, List<Node> members) {
    this.id = id;
    this.depth = depth;
    this.pattern = pattern;
    this.members = members;
  }

  /** A name such as {@code sink} or {@code router[0..9]}. */
  String title() {
    if (members.isEmpty()) {
      return pattern;
    }
    Node first = members.get(0);
    if (members.stream().allMatch(member -> member.name().equals(first.name()))) {
      return first.name();
    }
    String base = Nodes.baseName(first);
    IntSummaryStatistics indices = members.stream().mapToInt(Nodes::index).summaryStatistics();
    boolean array = members.stream().allMatch(member -> Nodes.baseName(member).equals(base));
    return array && indices.getMin() >= 0
        ? base + "[" + indices.getMin() + ".." + indices.getMax() + "]"
        : pattern;
  }

  /** The class, the number of components, and how much is hidden inside. */
  String subtitle() {
    if (members.isEmpty()) {
      return "of the model";
    }
    Class<?> type = members.get(0).getClass();
    List<String> parts = new ArrayList<>();
    if (members.stream().allMatch(member -> member.getClass() == type)) {
      parts.add(nameOf(type));
    }
    if (members.size() > 1) {
      parts.add("× " + members.size());
    }
    if (children.isEmpty() && isCoupled()) {
      parts.add("(" + Words.count(atomics(), "atomic") + " inside)");
    }
    return String.join(" ", parts).strip();
  }

  /** What a generator adds to a class's name, and Fedevs's own holders, mean nothing to a user. */
  private static String nameOf(Class<?> type) {
    boolean holder =
        type.getPackageName().matches("org\\.fedevs\\..*\\b(internal|file|runtime)\\b.*");
    return holder ? "" : type.getSimpleName().replaceFirst("(?<=.)\\$.*", "");
  }

  boolean isCoupled() {
    return members.stream().anyMatch(CoupledNode.class::isInstance);
  }

  int atomics() {
    return atomicsByFederate.values().stream().mapToInt(Integer::intValue).sum();
  }
}
