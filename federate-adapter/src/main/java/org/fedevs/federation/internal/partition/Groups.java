package org.fedevs.federation.internal.partition;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.tree.CoupledNode;
import org.fedevs.internal.tree.Node;
import org.fedevs.internal.tree.Nodes;

/** Sets of atomics that stay together, numbered in the order of their first atomics. */
final class Groups {
  /** By vertex of the {@link Links}: its group. */
  final int[] of;

  final int count;

  private Groups(Links links, int[] leaders) {
    // A list that is in no group yet goes with one of its ends: it must not fill a federate alone.
    for (int edge = 0; edge < links.from.length; edge++) {
      if (leader(leaders, Math.max(links.from[edge], links.to[edge])) >= links.atomics) {
        unite(leaders, links.from[edge], links.to[edge]);
      }
    }
    of = new int[leaders.length];
    int groups = 0;
    for (int vertex = 0; vertex < leaders.length; vertex++) {
      int leader = leader(leaders, vertex);
      of[vertex] = leader == vertex ? groups++ : of[leader];
    }
    count = groups;
  }

  /** Joins only the atomics that exchange values without a codec. */
  static Groups inseparable(Links links) {
    return new Groups(links, joinedBelow(links, 0));
  }

  /** Also joins those that a delay below a positive threshold or a Select table connects. */
  static Groups closerThan(double threshold, Links links, Plan plan) {
    int[] leaders = joinedBelow(links, threshold);
    if (plan.select().hasTables()) {
      joinTables(plan, leaders);
    }
    return new Groups(links, leaders);
  }

  /** By atomic: the federate of its group. */
  int[] owners(int atomics, int[] federateOfGroup) {
    return IntStream.range(0, atomics).map(atomic -> federateOfGroup[of[atomic]]).toArray();
  }

  /** By group: the sum of its atomics' loads. */
  long[] loads(long[] loadOfAtomic) {
    long[] loads = new long[count];
    for (int atomic = 0; atomic < loadOfAtomic.length; atomic++) {
      loads[of[atomic]] += loadOfAtomic[atomic];
    }
    return loads;
  }

  private static int[] joinedBelow(Links links, double threshold) {
    int[] leaders = IntStream.range(0, links.vertices).toArray();
    for (int edge = 0; edge < links.from.length; edge++) {
      if (links.delays[edge] < threshold) {
        unite(leaders, links.from[edge], links.to[edge]);
      }
    }
    return leaders;
  }

  private static void joinTables(Plan plan, int[] leaders) {
    int[] tableOf = new int[plan.coupled().size()];
    Arrays.fill(tableOf, -1);
    plan.select().tables().forEach(table -> tableOf[Nodes.number(table)] = Nodes.number(table));
    int[] member = new int[tableOf.length];
    Arrays.fill(member, -1);
    for (CoupledNode model : plan.coupled()) {
      int table = tableOf[Nodes.number(model)];
      if (table < 0) {
        continue;
      }
      for (Node child : Nodes.structure(model).children()) {
        if (child instanceof CoupledNode) {
          tableOf[Nodes.number(child)] = table;
        } else if (member[table] < 0) {
          member[table] = Nodes.number(child);
        } else {
          unite(leaders, member[table], Nodes.number(child));
        }
      }
    }
  }

  private static void unite(int[] leaders, int first, int second) {
    int one = leader(leaders, first);
    int other = leader(leaders, second);
    leaders[Math.max(one, other)] = Math.min(one, other);
  }

  private static int leader(int[] leaders, int vertex) {
    int at = vertex;
    while (leaders[at] != at) {
      leaders[at] = leaders[leaders[at]];
      at = leaders[at];
    }
    return at;
  }
}
