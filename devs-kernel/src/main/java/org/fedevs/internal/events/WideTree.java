package org.fedevs.internal.events;

import java.util.Arrays;
import org.fedevs.internal.plan.IntList;

/**
 * A winner tree for many slots. Siblings share a cache line, and an update ends at the first level
 * that it does not change.
 */
final class WideTree extends WinnerTree {
  private final long[] times;

  /** For each inner node, the slot that holds its time. */
  private final int[] winners;

  WideTree(int slots) {
    super(slots);
    times = new long[nodes(slots)];
    winners = new int[firstLeaf];
    Arrays.fill(times, NEVER);
  }

  @Override
  public void update(int slot, double deadline) {
    if (times[firstLeaf + slot] != Double.doubleToRawLongBits(deadline)) {
      replace(slot, deadline);
    }
  }

  @Override
  public void replace(int slot, double deadline) {
    int node = firstLeaf + slot;
    times[node] = Double.doubleToRawLongBits(deadline);
    while (node != ROOT) {
      int group = node & ~3;
      int best = earlier(earlier(group, group + 1), earlier(group + 2, group + 3));
      int bestSlot = best >= firstLeaf ? best - firstLeaf : winners[best];
      node = parent(group);
      if (times[node] == times[best] && winners[node] == bestSlot) {
        return;
      }
      times[node] = times[best];
      winners[node] = bestSlot;
    }
    earliest = times[ROOT];
    winner = winners[ROOT];
  }

  @Override
  public double firstTime() {
    return Double.longBitsToDouble(earliest);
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
      if (times[child] == earliest) {
        collect(child, slots);
      }
    }
  }

  /** The node with the earlier time, or the first of equals, with no branch to mispredict. */
  private int earlier(int first, int second) {
    int secondWins = (int) ((times[second] - times[first]) >> 63);
    return first + ((second - first) & secondWins);
  }
}
