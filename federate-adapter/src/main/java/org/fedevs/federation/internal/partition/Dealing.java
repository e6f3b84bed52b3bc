package org.fedevs.federation.internal.partition;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fedevs.error.BadInputException;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.tree.CoupledNode;
import org.fedevs.internal.tree.Node;
import org.fedevs.internal.tree.Nodes;

/** The partitions that are blind to load. */
public final class Dealing {
  private Dealing() {}

  /** Deals the root's children out in unbroken runs of about equal length. */
  public static Assignment blocks(Plan plan, int federates) {
    int[] children = sizesOfChildren(plan);
    requireEnough(plan, federates, children.length, "top-level component");
    return byChild(
        plan, federates, children, child -> (int) ((long) child * federates / children.length));
  }

  /**
   * Deals the groups of zero-delay neighbours out in turn. If they are too few it deals the root's
   * children, and if those are too few the atomics.
   */
  public static Assignment cyclic(Plan plan, int federates) {
    Groups groups = Groups.closerThan(Double.MIN_VALUE, new Links(plan), plan);
    if (groups.count >= federates) {
      return Assignment.numbered(
          federates, groups.owners(plan.size(), turns(groups.count, federates)));
    }
    int[] children = sizesOfChildren(plan);
    if (children.length >= federates) {
      return byChild(plan, federates, children, child -> child % federates);
    }
    requireEnough(plan, federates, plan.size(), "atomic");
    return Assignment.numbered(federates, turns(plan.size(), federates));
  }

  private static int[] turns(int units, int federates) {
    return IntStream.range(0, units).map(unit -> unit % federates).toArray();
  }

  private static Assignment byChild(
      Plan plan, int federates, int[] sizes, IntUnaryOperator federateOfChild) {
    int[] owners = new int[plan.size()];
    for (int child = 0, first = 0; child < sizes.length; first += sizes[child++]) {
      Arrays.fill(owners, first, first + sizes[child], federateOfChild.applyAsInt(child));
    }
    return Assignment.numbered(federates, owners);
  }

  /** The number of atomics in each of the root's children that has any. */
  private static int[] sizesOfChildren(Plan plan) {
    int[] sizes = new int[plan.coupled().size()];
    for (int number = sizes.length - 1; number >= 0; number--) {
      for (Node child : Nodes.structure(plan.coupled().get(number)).children()) {
        sizes[number] += size(child, sizes);
      }
    }
    return Nodes.structure(plan.root()).children().stream()
        .mapToInt(child -> size(child, sizes))
        .filter(size -> size > 0)
        .toArray();
  }

  private static int size(Node node, int[] sizes) {
    return node instanceof CoupledNode ? sizes[Nodes.number(node)] : 1;
  }

  private static void requireEnough(Plan plan, int federates, int units, String unit) {
    if (federates > Math.max(1, units)) {
      throw new BadInputException(
          plan.root().name(),
          "cannot deal %d %s%s out to %d federates"
              .formatted(units, unit, units == 1 ? "" : "s", federates));
    }
  }
}
