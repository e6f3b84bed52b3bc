package org.fedevs.internal.events;

import java.util.Arrays;
import org.fedevs.internal.plan.IntList;

/**
 * A winner tree with four children to a node, for many slots: it has half the levels of a binary
 * one, siblings share a cache line, and an update ends at the first level that it does not change.
 * Times are compared by their bits, which sort as the times do.
 */
final class WideTree extends EventSet {
  private static final int ROOT = 3;

  private final long[] times;

  /** For each inner node, the slot that holds its time. */
  private final int[] winners;

  private final int firstLeaf;

  WideTree(int slots) {
    // The children of node n start at 4 (n - 2), so each group of siblings is aligned.
    int leaf = firstChild(ROOT);
    for (long room = 4; room < slots; room *= 4) {
      leaf = firstChild(leaf);
    }
    firstLeaf = leaf;
    times = new long[firstLeaf + ((slots + 3) & ~3)];
    winners = new int[firstLeaf];
    Arrays.fill(times, Double.doubleToRawLongBits(Double.POSITIVE_INFINITY));
  }

  @Override
  public void update(int slot, double deadline) {
    long bits = Double.doubleToRawLongBits(deadline);
    int node = firstLeaf + slot;
    if (times[node] == bits) {
      return;
    }
    times[node] = bits;
    while (node != ROOT) {
      int group = node & ~3;
      int left = earlier(group, group + 1);
      int best = earlier(left, earlier(group + 2, group + 3));
      int winner = best >= firstLeaf ? best - firstLeaf : winners[best];
      node = (group >> 2) + 2;
      if (times[node] == times[best] && winners[node] == winner) {
        return;
      }
      times[node] = times[best];
      winners[node] = winner;
    }
  }

  @Override
  public double firstTime() {
    return Double.longBitsToDouble(times[ROOT]);
  }

  @Override
  public int firstSlot() {
    return winners[ROOT];
  }

  @Override
  public void collectFirst(IntList slots) {
    collect(ROOT, slots);
  }

  private void collect(int node, IntList slots) {
    if (node >= firstLeaf) {
      slots.add(node - firstLeaf);
      return;
    }
    for (int child = firstChild(node); child < firstChild(node) + 4; child++) {
      if (times[child] == times[ROOT]) {
        collect(child, slots);
      }
    }
  }

  /** The node with the earlier time, or the first of equals, with no branch to mispredict. */
  private int earlier(int first, int second) {
    int secondWins = (int) ((times[second] - times[first]) >> 63);
    return first + ((second - first) & secondWins);
  }

  private static int firstChild(int node) {
    return 4 * (node - 2);
  }
}
