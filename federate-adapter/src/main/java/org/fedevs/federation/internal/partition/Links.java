package org.fedevs.federation.internal.partition;

import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.fedevs.internal.plan.Hub;
import org.fedevs.internal.plan.IntList;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.plan.Routes;
import org.fedevs.internal.plan.Tap;
import org.fedevs.internal.tree.InputNode;
import org.fedevs.internal.tree.Nodes;

/**
 * Who can send to whom, with the least delay. The vertices are the atomics and, after them, the
 * address lists, so that all-to-all traffic takes a linear number of edges. An edge to or from a
 * list has the least delay of any whole route that uses it.
 */
final class Links {
  /** The delay given to an edge whose values have no codec, so that it is never cut. */
  static final double UNCUTTABLE = -1;

  final int atomics;
  final int vertices;
  final int[] from;
  final int[] to;
  final double[] delays;

  Links(Plan plan) {
    Collector collector = new Collector(plan);
    atomics = plan.size();
    for (collector.tail = 0; collector.tail < atomics; collector.tail++) {
      plan.forEachEnd(collector.tail, collector);
    }
    for (Hub hub : collector.hubs) {
      for (int address = 0; address < hub.size(); address++) {
        plan.routes().forEachEnd(hub.row(address), collector);
      }
      collector.tail++;
    }
    vertices = collector.tail;
    from = collector.from.toArray();
    to = collector.to.toArray();
    delays = collector.delays.build().toArray();
    completeRoutesThroughLists();
  }

  private void completeRoutesThroughLists() {
    double[] before = new double[vertices - atomics];
    double[] after = new double[vertices - atomics];
    Arrays.fill(before, Double.POSITIVE_INFINITY);
    Arrays.fill(after, Double.POSITIVE_INFINITY);
    for (int edge = 0; edge < from.length; edge++) {
      if (to[edge] >= atomics) {
        before[to[edge] - atomics] = Math.min(before[to[edge] - atomics], delays[edge]);
      } else if (from[edge] >= atomics) {
        after[from[edge] - atomics] = Math.min(after[from[edge] - atomics], delays[edge]);
      }
    }
    for (int edge = 0; edge < from.length; edge++) {
      double rest = to[edge] >= atomics ? after[to[edge] - atomics] : 0;
      rest += from[edge] >= atomics ? before[from[edge] - atomics] : 0;
      boolean uncuttable = rest == UNCUTTABLE || delays[edge] == UNCUTTABLE;
      delays[edge] = uncuttable ? UNCUTTABLE : delays[edge] + rest;
    }
  }

  private static final class Collector implements Routes.EndVisitor {
    final IntList from = new IntList();
    final IntList to = new IntList();
    final DoubleStream.Builder delays = DoubleStream.builder();
    final List<Hub> hubs = new ArrayList<>();
    int tail;

    private final Plan plan;
    private final IdentityHashMap<Hub, Integer> vertexOfHub = new IdentityHashMap<>();
    private final Map<Type, Boolean> encodable = new HashMap<>();

    Collector(Plan plan) {
      this.plan = plan;
    }

    @Override
    public void visit(InputNode end, double leastDelay) {
      if (!(end instanceof Tap)) {
        boolean cuttable =
            encodable.computeIfAbsent(end.type(), type -> plan.codecs().problems(type).isEmpty());
        add(Nodes.number(Nodes.owner(end)), cuttable ? leastDelay : UNCUTTABLE);
      }
    }

    @Override
    public boolean enters(Hub hub, double leastDelay) {
      add(vertexOfHub.computeIfAbsent(hub, this::newVertex), leastDelay);
      return false;
    }

    private int newVertex(Hub hub) {
      hubs.add(hub);
      return plan.size() + hubs.size() - 1;
    }

    private void add(int head, double delay) {
      if (head != tail) {
        from.add(tail);
        to.add(head);
        delays.add(delay);
      }
    }
  }
}
