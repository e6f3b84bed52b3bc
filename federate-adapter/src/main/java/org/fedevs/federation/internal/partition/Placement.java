package org.fedevs.federation.internal.partition;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.fedevs.internal.plan.IntList;

/** Ways to place groups on federates, so that loads are even and little traffic crosses. */
final class Placement {
  private static final int PASSES = 6;

  /** How far above the mean load a federate may go to save traffic. */
  private static final double SLACK = 1.01;

  private final long[] loads;
  private final int federates;

  /** The traffic between groups, with each edge in both directions. */
  private final Digraph graph;

  private final double[] traffic;

  Placement(Links links, double[] linkTraffic, Groups groups, Loads loads, int federates) {
    this.loads = groups.loads(loads.ofAtomic);
    this.federates = federates;
    int[] cut =
        IntStream.range(0, links.from.length)
            .filter(edge -> groups.of[links.from[edge]] != groups.of[links.to[edge]])
            .toArray();
    int[] from = new int[2 * cut.length];
    int[] to = new int[from.length];
    traffic = new double[from.length];
    for (int i = 0; i < from.length; i++) {
      int edge = cut[i / 2];
      from[i] = groups.of[(i % 2 == 0 ? links.from : links.to)[edge]];
      to[i] = groups.of[(i % 2 == 0 ? links.to : links.from)[edge]];
      traffic[i] = linkTraffic[edge];
    }
    graph = new Digraph(groups.count, from, to);
  }

  /** Each gives the federate of every group, and leaves no federate empty. */
  List<int[]> candidates() {
    return List.of(
        refined(Runs.balanced(loads, federates)),
        refined(inRunsOf(graph.finishingOrder())),
        refined(heaviestFirst()));
  }

  long heaviest(int[] places) {
    return Runs.heaviest(loads, places, federates);
  }

  /** The messages that cross between federates. */
  double crossing(int[] places) {
    double sum = 0;
    for (int group = 0; group < loads.length; group++) {
      for (int at = graph.first(group); at < graph.first(group + 1); at++) {
        sum += places[graph.head(at)] == places[group] ? 0 : traffic[graph.edge(at)];
      }
    }
    return sum / 2;
  }

  private int[] inRunsOf(int[] order) {
    int[] runs = Runs.balanced(Arrays.stream(order).mapToLong(g -> loads[g]).toArray(), federates);
    int[] places = new int[order.length];
    for (int position = 0; position < order.length; position++) {
      places[order[position]] = runs[position];
    }
    return places;
  }

  private int[] heaviestFirst() {
    long[] sums = new long[federates];
    PriorityQueue<Integer> lightest =
        new PriorityQueue<>(
            Comparator.<Integer>comparingLong(f -> sums[f]).thenComparingInt(f -> f));
    IntStream.range(0, federates).forEach(lightest::add);
    int[] places = new int[loads.length];
    IntStream.range(0, loads.length)
        .boxed()
        .sorted(Comparator.comparingLong(group -> -loads[group]))
        .forEachOrdered(
            group -> {
              places[group] = lightest.remove();
              sums[places[group]] += loads[group];
              lightest.add(places[group]);
            });
    return places;
  }

  /** Moves groups one by one to a neighbour's federate, to shed excess load or to save traffic. */
  private int[] refined(int[] places) {
    long[] sums = Runs.sums(loads, places, federates);
    double limit = SLACK * (double) Arrays.stream(sums).sum() / federates;
    double[] pull = new double[federates];
    IntList neighbours = new IntList();
    boolean moved = true;
    for (int pass = 0; pass < PASSES && moved; pass++) {
      moved = false;
      for (int group = 0; group < loads.length; group++) {
        neighbours.clear();
        for (int at = graph.first(group); at < graph.first(group + 1); at++) {
          neighbours.add(places[graph.head(at)]);
          pull[places[graph.head(at)]] += traffic[graph.edge(at)];
        }
        int home = places[group];
        int best = home;
        double bestPull = sums[home] > limit ? 0 : pull[home];
        for (int i = 0; i < neighbours.size(); i++) {
          int other = neighbours.get(i);
          long after = sums[other] + loads[group];
          if (other != home && pull[other] > bestPull && (after <= limit || after < sums[home])) {
            best = other;
            bestPull = pull[other];
          }
          pull[other] = 0;
        }
        if (best != home && sums[home] > loads[group]) {
          sums[home] -= loads[group];
          sums[best] += loads[group];
          places[group] = best;
          moved = true;
        }
      }
    }
    return places;
  }
}
