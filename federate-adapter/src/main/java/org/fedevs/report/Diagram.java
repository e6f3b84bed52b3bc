package org.fedevs.report;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fedevs.internal.plan.Hub;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.plan.Routes;
import org.fedevs.internal.plan.Tap;
import org.fedevs.internal.tree.InputNode;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.internal.tree.OutputNode;
import org.fedevs.internal.tree.PortNode;

/**
 * What a picture shows, whatever its format.
 *
 * @param caption the lines under the title
 * @param federates the legend's lines, by federate number; none if the model runs alone
 */
record Diagram(
    String title, List<String> caption, List<String> federates, Box root, List<Arrow> arrows) {
  private static final int OUTSIDE = -1;

  /** Folds a model and follows its routes. The plan has a tap on each of the model's outputs. */
  static Diagram of(
      String title,
      List<String> caption,
      List<String> federates,
      Plan plan,
      int[] federateOf,
      int depth) {
    Folding folding = new Folding(plan, depth);
    Tracer tracer = new Tracer(folding, federateOf);
    for (InputNode input : Nodes.members(plan.root(), InputNode.class)) {
      tracer.trace(tracer.edge("inputs"), OUTSIDE, input, plan.routesFrom(input), 0);
    }
    for (int atomic = 0; atomic < plan.size(); atomic++) {
      Box box = folding.ofAtomic(atomic);
      box.atomicsByFederate.merge(federateOf[atomic], 1, Integer::sum);
      int row = plan.firstOutput(atomic);
      for (OutputNode output : Nodes.members(plan.atomic(atomic), OutputNode.class)) {
        tracer.trace(box, federateOf[atomic], output, plan.routes(), row++);
      }
    }
    return new Diagram(
        title, caption, federates, folding.root(), List.copyOf(tracer.arrows.values()));
  }

  private static final class Tracer implements Routes.EndVisitor {
    private record Source(Box box, int federate, String port) {}

    private record Entry(Source source, Hub hub, double delay) {}

    private final Folding folding;
    private final int[] federateOf;
    private final Map<String, Box> edges = new HashMap<>();
    private final Map<List<Box>, Arrow> arrows = new LinkedHashMap<>();
    private final Set<Entry> entered = new HashSet<>();
    private Source source;

    Tracer(Folding folding, int[] federateOf) {
      this.folding = folding;
      this.federateOf = federateOf;
      source = new Source(folding.root(), OUTSIDE, "");
    }

    void trace(Box box, int federate, PortNode port, Routes routes, int row) {
      source = new Source(box, federate, Folding.withoutIndices(port.name()));
      routes.forEachEnd(row, this);
    }

    Box edge(String title) {
      return edges.computeIfAbsent(title, folding::addEdge);
    }

    @Override
    public void visit(InputNode end, double leastDelay) {
      int receiver = Nodes.number(Nodes.owner(end));
      Box from = source.box();
      Box to = end instanceof Tap ? edge("outputs") : folding.ofAtomic(receiver);
      boolean inside = !(end instanceof Tap) && source.federate() != OUTSIDE;
      boolean crosses = inside && source.federate() != federateOf[receiver];
      boolean hidden = from.equals(to) && from.isCoupled() && !crosses;
      if (!hidden) {
        arrows
            .computeIfAbsent(List.of(from, to), ends -> new Arrow(from, to))
            .add(source.port(), Folding.withoutIndices(end.name()), leastDelay, crosses);
      }
    }

    /** All-to-all traffic would otherwise take a step for every pair. */
    @Override
    public boolean enters(Hub hub, double leastDelay) {
      return entered.add(new Entry(source, hub, leastDelay));
    }
  }
}
