package org.fedevs.report;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fedevs.internal.plan.Hub;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.plan.Routes;
import org.fedevs.internal.tree.InputNode;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.internal.tree.OutputNode;

/**
 * What a picture shows, whatever its format.
 *
 * @param caption the lines under the title
 * @param federates the legend's lines, by federate number; none if the model runs alone
 */
record Diagram(
    String title, List<String> caption, List<String> federates, Box root, List<Arrow> arrows) {
  /** Folds a model and follows its routes from atomic to atomic. */
  static Diagram of(
      String title,
      List<String> caption,
      List<String> federates,
      Plan plan,
      int[] federateOf,
      int depth) {
    Folding folding = new Folding(plan, depth);
    Tracer tracer = new Tracer(folding, federateOf);
    for (int atomic = 0; atomic < plan.size(); atomic++) {
      folding.ofAtomic(atomic).atomicsByFederate.merge(federateOf[atomic], 1, Integer::sum);
      int row = plan.firstOutput(atomic);
      for (OutputNode output : Nodes.members(plan.atomic(atomic), OutputNode.class)) {
        tracer.sender = atomic;
        tracer.output = output.name();
        plan.routes().forEachEnd(row++, tracer);
      }
    }
    return new Diagram(
        title, caption, federates, folding.root(), List.copyOf(tracer.arrows.values()));
  }

  private static final class Tracer implements Routes.EndVisitor {
    private record Entry(Box from, int federate, String output, Hub hub, double delay) {}

    private final Folding folding;
    private final int[] federateOf;
    private final Map<List<Box>, Arrow> arrows = new LinkedHashMap<>();
    private final Set<Entry> entered = new HashSet<>();
    private int sender;
    private String output = "";

    Tracer(Folding folding, int[] federateOf) {
      this.folding = folding;
      this.federateOf = federateOf;
    }

    @Override
    public void visit(InputNode end, double leastDelay) {
      int receiver = Nodes.number(Nodes.owner(end));
      Box from = folding.ofAtomic(sender);
      Box to = folding.ofAtomic(receiver);
      boolean crosses = federateOf[sender] != federateOf[receiver];
      boolean hidden = from.equals(to) && from.isCoupled() && !crosses;
      if (!hidden) {
        arrows
            .computeIfAbsent(List.of(from, to), ends -> new Arrow(from, to))
            .add(output, end.name(), leastDelay, crosses);
      }
    }

    /** All-to-all traffic would otherwise take a step for every pair. */
    @Override
    public boolean enters(Hub hub, double leastDelay) {
      Box from = folding.ofAtomic(sender);
      return entered.add(new Entry(from, federateOf[sender], output, hub, leastDelay));
    }
  }
}
