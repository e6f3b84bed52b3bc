package org.fedevs.bench.internal.baseline;

/**
 * Deadlines in a sorted array, the earliest last and equal times by key. Removal is constant, and
 * so is the insertion of a zero-time event. For a few dozen entries this beats a tree or a heap.
 */
final class SortedQueue {
  private final double[] times;
  private final int[] keys;
  private int last;

  SortedQueue(int capacity) {
    times = new double[capacity + 1];
    keys = new int[capacity + 1];
    // A sentinel that no entry passes.
    times[0] = Double.POSITIVE_INFINITY;
    keys[0] = Integer.MAX_VALUE;
  }

  void add(int key, double time) {
    int slot = last++;
    while (times[slot] < time || (times[slot] == time && keys[slot] < key)) {
      times[slot + 1] = times[slot];
      keys[slot + 1] = keys[slot];
      slot--;
    }
    times[slot + 1] = time;
    keys[slot + 1] = key;
  }

  double earliest() {
    return times[last];
  }

  int removeEarliest() {
    return keys[last--];
  }
}
