package org.fedevs.bench.internal.baseline;

import java.util.Arrays;

/**
 * The fastest of the DEVS-MS paper's hand-written simulators: before each step it scans all
 * deadlines for the earliest, and calls that part through its base class. The deadlines lie in one
 * array, as bits that compare like the times.
 */
final class BaseClassScan extends DualCacheParts {
  private static final long NEVER = Long.MAX_VALUE;

  private final long[] deadlines;

  BaseClassScan(Setup setup) {
    super(setup);
    deadlines = new long[parts.length];
    Arrays.fill(deadlines, NEVER);
    start();
  }

  @Override
  void schedule(int key, double time) {
    deadlines[key] = Double.doubleToRawLongBits(time);
  }

  @Override
  public void run(double until) {
    while (step(until)) {
      firings++;
    }
  }

  private boolean step(double until) {
    long[] times = deadlines;
    int imminent = 0;
    long earliest = times[0];
    for (int key = 1; key < times.length; key++) {
      if (times[key] < earliest) {
        earliest = times[key];
        imminent = key;
      }
    }
    double now = Double.longBitsToDouble(earliest);
    if (!(now <= until)) {
      return false;
    }
    times[imminent] = NEVER;
    parts[imminent].fire(now);
    return true;
  }
}
