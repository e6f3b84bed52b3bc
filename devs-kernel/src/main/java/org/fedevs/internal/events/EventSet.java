package org.fedevs.internal.events;

import org.fedevs.internal.plan.IntList;

/**
 * The deadlines of a fixed number of slots, all infinite at first. Of equal deadlines, the lowest
 * slot's comes first. Deadlines are never negative or NaN. Not thread-safe.
 */
public abstract class EventSet {
  EventSet() {}

  /** A binary heap that knows where each slot is. */
  public static EventSet heap(int slots) {
    return new IndexedHeap(slots);
  }

  /** A plain array, searched from end to end. */
  public static EventSet scan(int slots) {
    return new LinearScan(slots);
  }

  /** Sets a slot's deadline. */
  public abstract void update(int slot, double deadline);

  /** The earliest deadline. */
  public abstract double firstTime();

  /** The slot with the deadline that {@link #firstTime} has just returned, if that is finite. */
  public abstract int firstSlot();

  /** Appends, in ascending order, the slots whose deadline is the finite {@link #firstTime}. */
  public abstract void collectFirst(IntList slots);
}
