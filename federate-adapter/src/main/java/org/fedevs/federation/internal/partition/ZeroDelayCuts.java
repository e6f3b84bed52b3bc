package org.fedevs.federation.internal.partition;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.tree.CoupledNode;
import org.fedevs.internal.tree.Node;
import org.fedevs.internal.tree.Nodes;

/**
 * Partitions a model whose zero-delay couplings must be cut. It lines the atomics up in Select's
 * order, or in Parallel DEVS upstream first, and cuts where nothing leads back, which gives a
 * pipeline. Failing that it cuts anywhere, which gives lock-step. Either way it keeps coupled
 * models whole unless opening them evens the load out much better.
 */
final class ZeroDelayCuts {
  /** How much lighter the heaviest federate must get for cuts deeper in the tree to be taken. */
  private static final double WORTH_OPENING = 1.5;

  private final Plan plan;
  private final Links links;
  private final long[] loads;
  private final int[] depths;

  ZeroDelayCuts(Plan plan, Links links, Loads loads) {
    this.plan = plan;
    this.links = links;
    this.loads = loads.ofAtomic;
    depths = new int[plan.coupled().size()];
    for (CoupledNode model : plan.coupled().subList(1, depths.length)) {
      depths[Nodes.number(model)] = depths[Nodes.number(parent(model))] + 1;
    }
  }

  /** By atomic: its federate. */
  int[] owners(int federates) {
    int[] line = IntStream.range(0, plan.size()).map(plan.select()::atomicAt).toArray();
    int[] gaps = gapsWithNoWayBack(line);
    if (gaps.length < federates - 1 && plan.parallel()) {
      int[] components = new Digraph(links.vertices, links.from, links.to).strongComponents();
      int[] upstreamFirst = sortedBy(line, components);
      gaps = gapsWithNoWayBack(upstreamFirst);
      line = gaps.length < federates - 1 ? line : upstreamFirst;
    }
    if (gaps.length < federates - 1) {
      int[] groups = Groups.inseparable(links).of;
      int[] together = sortedBy(line, groups);
      line = together;
      gaps =
          IntStream.range(1, line.length)
              .filter(gap -> groups[together[gap - 1]] != groups[together[gap]])
              .toArray();
    }
    return shallowestCut(line, gaps, federates);
  }

  private static int[] sortedBy(int[] line, int[] keys) {
    return Arrays.stream(line)
        .boxed()
        .sorted(Comparator.comparingInt(atomic -> keys[atomic]))
        .mapToInt(atomic -> atomic)
        .toArray();
  }

  /** The positions before which the line can be cut without forcing lock-step. */
  private int[] gapsWithNoWayBack(int[] line) {
    // An address list stands where its last sender does, so edges from it tell what leads back.
    int[] positions = new int[links.vertices];
    for (int position = 0; position < line.length; position++) {
      positions[line[position]] = position;
    }
    for (int edge = 0; edge < links.from.length; edge++) {
      int head = links.to[edge];
      if (head >= links.atomics) {
        positions[head] = Math.max(positions[head], positions[links.from[edge]]);
      }
    }
    int[] spans = new int[line.length + 1];
    for (int edge = 0; edge < links.from.length; edge++) {
      int tail = positions[links.from[edge]];
      int head = positions[links.to[edge]];
      if (head < tail || links.delays[edge] == Links.UNCUTTABLE) {
        span(spans, head, tail);
      }
    }
    for (int atomic = 0; atomic < line.length; atomic++) {
      if (plan.mayStop(atomic)) {
        span(spans, 0, positions[atomic]);
      }
    }
    for (CoupledNode table : plan.select().tables()) {
      spanAll(table, positions, spans);
    }
    Arrays.parallelPrefix(spans, Integer::sum);
    return IntStream.range(1, line.length).filter(gap -> spans[gap] == 0).toArray();
  }

  private static void spanAll(CoupledNode table, int[] positions, int[] spans) {
    int[] atomics = Subtree.atomics(table).map(atomic -> positions[atomic]).sorted().toArray();
    if (atomics.length > 0) {
      span(spans, atomics[0], atomics[atomics.length - 1]);
    }
  }

  private static void span(int[] spans, int one, int other) {
    spans[Math.min(one, other) + 1]++;
    spans[Math.max(one, other) + 1]--;
  }

  private int[] shallowestCut(int[] line, int[] gaps, int federates) {
    int[] gapDepths = new int[gaps.length];
    Arrays.setAll(gapDepths, i -> commonDepth(line[gaps[i] - 1], line[gaps[i]]));
    int[] sorted = Arrays.stream(gapDepths).sorted().toArray();
    long attainable = Runs.heaviest(loads, cut(line, gaps, federates), federates);
    for (int taken = federates - 1; ; taken = Math.min(2 * taken, sorted.length)) {
      int depth = sorted[taken - 1];
      int[] shallow =
          IntStream.range(0, gaps.length)
              .filter(i -> gapDepths[i] <= depth)
              .map(i -> gaps[i])
              .toArray();
      int[] owners = cut(line, shallow, federates);
      if (Runs.heaviest(loads, owners, federates) <= WORTH_OPENING * (double) attainable) {
        return owners;
      }
    }
  }

  private int[] cut(int[] line, int[] gaps, int federates) {
    int[] pieces = new int[line.length];
    for (int position = 0, piece = 0; position < line.length; position++) {
      piece += piece < gaps.length && gaps[piece] == position ? 1 : 0;
      pieces[line[position]] = piece;
    }
    int[] runs = Runs.balanced(Runs.sums(loads, pieces, gaps.length + 1), federates);
    return Arrays.stream(pieces).map(piece -> runs[piece]).toArray();
  }

  /** The depth of the innermost coupled model that holds two atomics. */
  private int commonDepth(int first, int second) {
    CoupledNode one = parent(plan.atomic(first));
    CoupledNode other = parent(plan.atomic(second));
    while (one != other) {
      if (Nodes.number(one) > Nodes.number(other)) {
        one = parent(one);
      } else {
        other = parent(other);
      }
    }
    return depths[Nodes.number(one)];
  }

  private static CoupledNode parent(Node node) {
    return Objects.requireNonNull(Nodes.parent(node));
  }
}
