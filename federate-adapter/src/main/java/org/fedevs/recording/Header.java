package org.fedevs.recording;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.tree.CoupledNode;
import org.fedevs.internal.tree.Node;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.run.RunOptions;

/**
 * A recording's first line.
 *
 * @param components the paths of the largest components that lie wholly in the federate
 */
record Header(
    String format,
    int version,
    String federate,
    long seed,
    double until,
    boolean parallel,
    List<String> components) {
  static final String FORMAT = "fedevs-recording";
  static final int VERSION = 1;

  static Header of(String federate, Plan plan, RunOptions options, IntPredicate owns) {
    BitSet shared = new BitSet();
    BitSet touched = new BitSet();
    for (int atomic = 0; atomic < plan.size(); atomic++) {
      markAncestors(plan.atomic(atomic), owns.test(atomic) ? touched : shared);
    }
    shared.set(Nodes.number(plan.root()));
    List<String> components = new ArrayList<>();
    for (CoupledNode model : plan.coupled()) {
      if (shared.get(Nodes.number(model))) {
        for (Node child : Nodes.structure(model).children()) {
          int number = Nodes.number(child);
          if (child instanceof CoupledNode
              ? touched.get(number) && !shared.get(number)
              : owns.test(number)) {
            components.add(child.path());
          }
        }
      }
    }
    return new Header(
        FORMAT,
        VERSION,
        federate,
        options.seed(),
        plan.until(options),
        plan.parallel(),
        components);
  }

  /**
   * The federate's atomics in a model, by number.
   *
   * @throws IllegalArgumentException if the model lacks one of the components
   */
  BitSet atomicsIn(Plan plan) {
    Set<String> missing = new LinkedHashSet<>(components);
    BitSet coupled = new BitSet();
    BitSet atomics = new BitSet();
    for (CoupledNode model : plan.coupled()) {
      for (Node child : Nodes.structure(model).children()) {
        if (coupled.get(Nodes.number(model)) || missing.remove(child.path())) {
          (child instanceof CoupledNode ? coupled : atomics).set(Nodes.number(child));
        }
      }
    }
    if (!missing.isEmpty()) {
      throw new IllegalArgumentException("it has no component '" + missing.iterator().next() + "'");
    }
    return atomics;
  }

  private static void markAncestors(Node node, BitSet marks) {
    CoupledNode parent = Nodes.parent(node);
    for (; parent != null && !marks.get(Nodes.number(parent)); parent = Nodes.parent(parent)) {
      marks.set(Nodes.number(parent));
    }
  }
}
