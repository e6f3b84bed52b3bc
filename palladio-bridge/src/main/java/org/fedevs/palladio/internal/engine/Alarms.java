package org.fedevs.palladio.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Timers that can be set again, one for each resource or rule, in a winner tree. They are kept
 * apart from the users' waits, so that resetting one does not cost more when there are many users.
 */
public final class Alarms {
  private final List<Runnable> actions = new ArrayList<>();
  private double[] times = {Double.POSITIVE_INFINITY};
  private int[] winners = new int[2];

  Alarms() {}

  /** Adds an alarm that is not set, before the run, and returns its number. */
  public int add(Runnable action) {
    if (actions.size() == times.length) {
      times = new double[2 * times.length];
      Arrays.fill(times, Double.POSITIVE_INFINITY);
      winners = new int[2 * times.length];
      for (int node = winners.length - 1; node > 0; node--) {
        winners[node] = node >= times.length ? node - times.length : winners[2 * node];
      }
    }
    actions.add(action);
    return actions.size() - 1;
  }

  /** Sets an alarm; an infinite time clears it. */
  public void set(int alarm, double time) {
    times[alarm] = time;
    for (int node = (times.length + alarm) / 2; node > 0; node /= 2) {
      int left = winners[2 * node];
      int right = winners[2 * node + 1];
      winners[node] = times[right] < times[left] ? right : left;
    }
  }

  double earliest() {
    return times[winners[1]];
  }

  /** Runs the earliest alarm, which must set or clear itself. */
  void ring() {
    actions.get(winners[1]).run();
  }
}
