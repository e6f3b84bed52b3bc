package org.fedevs.federation.internal.partition;

import java.util.Arrays;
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
    int[] sizes = new int[plan.coupled().size()];
    for (int number = sizes.length - 1; number >= 0; number--) {
      for (Node child : Nodes.structure(plan.coupled().get(number)).children()) {
        sizes[number] += size(child, sizes);
      }
    }
    int[] children =
        Nodes.structure(plan.root()).children().stream()
            .mapToInt(child -> size(child, sizes))
            .filter(size -> size > 0)
            .toArray();
    requireEnough(plan, federates, children.length, "top-level component");
    int[] owners = new int[plan.size()];
    for (int child = 0, first = 0; child < children.length; first += children[child++]) {
      int owner = (int) ((long) child * federates / children.length);
      Arrays.fill(owners, first, first + children[child], owner);
    }
    return Assignment.numbered(federates, owners);
  }

  /** Deals the groups of zero-delay neighbours out in turn. */
  public static Assignment cyclic(Plan plan, int federates) {
    Groups groups = Groups.closerThan(Double.MIN_VALUE, new Links(plan), plan);
    requireEnough(plan, federates, groups.count, "zero-delay group");
    int[] turns = IntStream.range(0, groups.count).map(group -> group % federates).toArray();
    return Assignment.numbered(federates, groups.owners(plan.size(), turns));
  }

  private static int size(Node node, int[] sizes) {
    return node instanceof CoupledNode ? sizes[Nodes.number(node)] : 1;
  }

  private static void requireEnough(Plan plan, int federates, int units, String unit) {
    if (federates > Math.max(1, units)) {
      throw new BadInputException(
          plan.root().name(),
          "cannot deal %d %s%s out to %d federates; ask for fewer, or for the partition auto"
              .formatted(units, unit, units == 1 ? "" : "s", federates));
    }
  }
}
