package org.fedevs.internal.events;

import java.util.Arrays;
import org.fedevs.internal.plan.IntList;

/** Updates in constant time, and looks at every slot to find the first. */
final class LinearScan extends EventSet {
  private final double[] deadlines;
  private int first;

  LinearScan(int slots) {
    deadlines = new double[slots];
    Arrays.fill(deadlines, Double.POSITIVE_INFINITY);
  }

  @Override
  public void update(int slot, double deadline) {
    deadlines[slot] = deadline;
  }

  @Override
  public double firstTime() {
    double earliest = Double.POSITIVE_INFINITY;
    for (int slot = 0; slot < deadlines.length; slot++) {
      if (deadlines[slot] < earliest) {
        earliest = deadlines[slot];
        first = slot;
      }
    }
    return earliest;
  }

  @Override
  public int firstSlot() {
    return first;
  }

  @Override
  public void collectFirst(IntList slots) {
    for (int slot = first; slot < deadlines.length; slot++) {
      if (deadlines[slot] == deadlines[first]) {
        slots.add(slot);
      }
    }
  }
}
