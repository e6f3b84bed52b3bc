package org.fedevs.internal.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.fedevs.internal.tree.AtomicNode;
import org.fedevs.internal.tree.CoupledNode;
import org.fedevs.internal.tree.Member;
import org.fedevs.internal.tree.Node;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.internal.tree.OutputNode;

/** Numbers a tree's components depth-first, and its outputs, without recursion. */
final class Numbering {
  final AtomicNode[] atomics;
  final List<CoupledNode> coupled = new ArrayList<>();

  /** The id of each atomic's first output, and at the end the number of atomics' outputs. */
  final int[] firstOutputs;

  /** The number of outputs, those of coupled models included. */
  final int outputs;

  private final Deque<OutputNode> unnumbered = new ArrayDeque<>();

  Numbering(CoupledNode root) {
    List<AtomicNode> found = new ArrayList<>();
    Deque<Node> stack = new ArrayDeque<>();
    stack.push(root);
    while (!stack.isEmpty()) {
      Node node = stack.pop();
      if (node instanceof CoupledNode model) {
        Nodes.number(model, coupled.size());
        coupled.add(model);
        List<Node> children = Nodes.structure(model).children();
        for (int i = children.size() - 1; i >= 0; i--) {
          stack.push(children.get(i));
        }
      } else {
        Nodes.number(node, found.size());
        found.add((AtomicNode) node);
      }
    }
    atomics = found.toArray(new AtomicNode[0]);
    firstOutputs = new int[atomics.length + 1];
    for (int number = 0; number < atomics.length; number++) {
      firstOutputs[number + 1] = numberOutputs(atomics[number], firstOutputs[number]);
    }
    int next = firstOutputs[atomics.length];
    for (CoupledNode model : coupled) {
      next = numberOutputs(model, next);
    }
    outputs = next;
  }

  /** Whether a component is part of this tree. */
  boolean holds(Node node) {
    int number = Nodes.number(node);
    return node instanceof AtomicNode
        ? number < atomics.length && atomics[number] == node
        : number < coupled.size() && coupled.get(number) == node;
  }

  private int numberOutputs(Node node, int first) {
    for (Member member = Nodes.last(node); member != null; member = Nodes.previous(member)) {
      if (member instanceof OutputNode output) {
        unnumbered.push(output);
      }
    }
    int next = first;
    while (!unnumbered.isEmpty()) {
      Nodes.id(unnumbered.pop(), next++);
    }
    return next;
  }
}
