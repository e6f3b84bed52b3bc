package org.fedevs.internal.generic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fedevs.internal.tree.CoupledNode;
import org.fedevs.internal.tree.Node;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.internal.tree.Passage;
import org.fedevs.internal.tree.PortNode;
import org.fedevs.internal.tree.Structure;
import org.jspecify.annotations.Nullable;

/** The textbook's simulator of an atomic, or its coordinator of a coupled model. */
final class Processor {
  /** A coupling, seen from its source. */
  record Link(PortNode target, Passage passage) {}

  final Node model;
  final @Nullable Processor parent;
  final List<Processor> children = new ArrayList<>(0);

  /** The couplings of a coordinator's model, by source and in order of declaration. */
  final Map<PortNode, List<Link>> links = new HashMap<>(0);

  /** The time of the next internal transition at or below this processor. */
  double next = Double.POSITIVE_INFINITY;

  /** Whether a coordinator's {@link #next} has to be worked out again. */
  boolean stale;

  Processor(Node model, @Nullable Processor parent) {
    this.model = model;
    this.parent = parent;
    if (model instanceof CoupledNode coupled) {
      Structure structure = Nodes.structure(coupled);
      for (int coupling = 0; coupling < structure.couplings(); coupling++) {
        links
            .computeIfAbsent(structure.source(coupling), source -> new ArrayList<>())
            .add(new Link(structure.target(coupling), structure.passage(coupling)));
      }
    }
  }

  /** The children that hold an atomic whose deadline is the given time. */
  List<Processor> imminentChildren(double time) {
    List<Processor> imminent = new ArrayList<>();
    for (Processor child : children) {
      if (child.next == time) {
        imminent.add(child);
      }
    }
    return imminent;
  }

  /** Select: the first list that holds all candidates decides, for the one that stands first. */
  Processor select(List<Processor> candidates) {
    IdentityHashMap<Node, Processor> byModel = new IdentityHashMap<>();
    candidates.forEach(candidate -> byModel.put(candidate.model, candidate));
    for (List<Node> list : Nodes.structure((CoupledNode) model).select()) {
      List<Node> held = list.stream().filter(byModel::containsKey).toList();
      if (held.size() == candidates.size()) {
        return Objects.requireNonNull(byModel.get(held.get(0)));
      }
    }
    return candidates.get(0);
  }
}
