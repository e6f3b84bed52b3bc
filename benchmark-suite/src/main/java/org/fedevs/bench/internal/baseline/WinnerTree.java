package org.fedevs.bench.internal.baseline;

import java.util.Arrays;

/**
 * A tournament among a fixed number of deadlines, whose winner is the earliest and, of equal ones,
 * the lowest-numbered. Changing a deadline replays one path to the root without a branch.
 */
final class WinnerTree {
  private final long[] times;
  private final int[] winners;
  private final int leaves;

  /** All deadlines start infinite. */
  WinnerTree(int size) {
    leaves = Integer.highestOneBit(Math.max(1, size - 1)) * 2;
    times = new long[2 * leaves];
    winners = new int[2 * leaves];
    Arrays.fill(times, Double.doubleToRawLongBits(Double.POSITIVE_INFINITY));
    for (int i = 0; i < leaves; i++) {
      winners[leaves + i] = i;
    }
  }

  double earliest() {
    return Double.longBitsToDouble(times[1]);
  }

  int winner() {
    return winners[1];
  }

  void set(int index, double deadline) {
    long time = Double.doubleToRawLongBits(deadline);
    int winner = index;
    int node = leaves + index;
    times[node] = time;
    while (node > 1) {
      // All ones if the rival wins; one on the left also wins a tie.
      long lead = times[node ^ 1] - time;
      long beaten = (lead - (node & 1)) >> 63;
      time += lead & beaten;
      winner ^= (winner ^ winners[node ^ 1]) & (int) beaten;
      node >>= 1;
      times[node] = time;
      winners[node] = winner;
    }
  }
}
