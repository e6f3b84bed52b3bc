package org.fedevs.internal.events;

import java.util.Arrays;
import org.fedevs.internal.plan.IntList;

/** A binary heap of the slots that are not passive. An update takes logarithmic time. */
final class IndexedHeap extends EventSet {
  private static final int ABSENT = -1;

  private final double[] deadlines;
  private final int[] slots;
  private final int[] positions;
  private int size;

  IndexedHeap(int capacity) {
    deadlines = new double[capacity];
    slots = new int[capacity];
    positions = new int[capacity];
    Arrays.fill(positions, ABSENT);
  }

  @Override
  public void update(int slot, double deadline) {
    int position = positions[slot];
    if (deadline < Double.POSITIVE_INFINITY) {
      settle(position == ABSENT ? size++ : position, slot, deadline);
    } else if (position != ABSENT) {
      positions[slot] = ABSENT;
      if (position != --size) {
        settle(position, slots[size], deadlines[size]);
      }
    }
  }

  @Override
  public double firstTime() {
    return size == 0 ? Double.POSITIVE_INFINITY : deadlines[0];
  }

  @Override
  public int firstSlot() {
    return slots[0];
  }

  @Override
  public void collectFirst(IntList found) {
    collect(0, found);
    found.sort();
  }

  private void collect(int position, IntList found) {
    if (position < size && deadlines[position] == deadlines[0]) {
      found.add(slots[position]);
      collect(2 * position + 1, found);
      collect(2 * position + 2, found);
    }
  }

  /** Moves a hole up or down to where the entry belongs, and puts it there. */
  private void settle(int start, int slot, double deadline) {
    int hole = start;
    while (hole > 0 && !precedes((hole - 1) / 2, deadline, slot)) {
      hole = move((hole - 1) / 2, hole);
    }
    for (int child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && precedes(child + 1, deadlines[child], slots[child])) {
        child++;
      }
      if (!precedes(child, deadline, slot)) {
        break;
      }
      hole = move(child, hole);
    }
    put(hole, slot, deadline);
  }

  private boolean precedes(int position, double deadline, int slot) {
    double own = deadlines[position];
    return own < deadline || (own == deadline && slots[position] < slot);
  }

  private int move(int from, int to) {
    put(to, slots[from], deadlines[from]);
    return from;
  }

  private void put(int position, int slot, double deadline) {
    deadlines[position] = deadline;
    slots[position] = slot;
    positions[slot] = position;
  }
}
