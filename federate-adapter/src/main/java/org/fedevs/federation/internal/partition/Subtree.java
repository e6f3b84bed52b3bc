package org.fedevs.federation.internal.partition;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.fedevs.internal.tree.CoupledNode;
import org.fedevs.internal.tree.Node;
import org.fedevs.internal.tree.Nodes;

/** Walks part of a numbered model tree, at any depth. */
public final class Subtree {
  private Subtree() {}

  /** The numbers of the atomics at or below a component, in no particular order. */
  public static IntStream atomics(Node component) {
    IntStream.Builder found = IntStream.builder();
    Deque<Node> open = new ArrayDeque<>(List.of(component));
    while (!open.isEmpty()) {
      Node node = open.pop();
      if (node instanceof CoupledNode coupled) {
        open.addAll(Nodes.structure(coupled).children());
      } else {
        found.add(Nodes.number(node));
      }
    }
    return found.build();
  }
}
