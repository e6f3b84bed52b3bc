package org.fedevs.palladio.internal.engine;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A four-way heap of activities by their end, first come first served among equal ends. Adding and
 * removing cost O(log n) and allocate nothing.
 *
 * <p>It is laid out for a million entries. An entry is two adjacent longs, so a level costs about
 * one cache line, and the actions stay in their slots, so sifting gives the collector nothing to
 * scan.
 */
public final class TimeHeap {
  private static final int ARITY = 4;
  private static final int FIRST_CAPACITY = 8;
  private static final int SLOT_BITS = 28;

  /** Pairs of a time's bits, which sort as times do, and a ticket number above a slot. */
  private long[] entries = new long[2 * FIRST_CAPACITY];

  private @Nullable Runnable[] slots = new Runnable[FIRST_CAPACITY];

  /** From {@code size} on, the free slots. */
  private int[] free = IntStream.range(0, FIRST_CAPACITY).toArray();

  private int size;
  private long nextTicket;

  /** The earliest end; infinite if the heap is empty. */
  public double earliest() {
    return size == 0 ? Double.POSITIVE_INFINITY : Double.longBitsToDouble(entries[0]);
  }

  /** Adds what is to be done at a time, which must not be negative. */
  public void add(double time, Runnable action) {
    if (size == slots.length) {
      entries = Arrays.copyOf(entries, 4 * size);
      slots = Arrays.copyOf(slots, 2 * size);
      free = IntStream.range(0, 2 * size).toArray();
    }
    int slot = free[size];
    slots[slot] = action;
    long bits = Double.doubleToRawLongBits(time);
    int hole = size++;
    while (hole > 0 && bits < entries[2 * ((hole - 1) / ARITY)]) {
      hole = fill(hole, (hole - 1) / ARITY);
    }
    entries[2 * hole] = bits;
    entries[2 * hole + 1] = nextTicket++ << SLOT_BITS | slot;
  }

  /** Removes the earliest action. */
  public Runnable remove() {
    int slot = (int) entries[1] & ((1 << SLOT_BITS) - 1);
    Runnable earliest = requireNonNull(slots[slot]);
    slots[slot] = null;
    int last = --size;
    free[last] = slot;
    int hole = 0;
    for (int first = 1; first < last; first = hole * ARITY + 1) {
      int least = first;
      for (int child = first + 1; child < Math.min(first + ARITY, last); child++) {
        least = precedes(child, least) ? child : least;
      }
      if (precedes(last, least)) {
        break;
      }
      hole = fill(hole, least);
    }
    fill(hole, last);
    return earliest;
  }

  /** Tickets are compared by their difference, since they wrap around. */
  private boolean precedes(int a, int b) {
    long[] all = entries;
    return all[2 * a] < all[2 * b]
        || (all[2 * a] == all[2 * b] && all[2 * a + 1] - all[2 * b + 1] < 0);
  }

  /** Moves an entry into a hole, and returns the new hole. */
  private int fill(int hole, int from) {
    entries[2 * hole] = entries[2 * from];
    entries[2 * hole + 1] = entries[2 * from + 1];
    return from;
  }
}
