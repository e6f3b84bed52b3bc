package org.fedevs.palladio.internal.engine;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A four-way heap of activities by their end, first come first served among equal ends. Adding and
 * removing cost O(log n) and allocate nothing, which a {@code PriorityQueue} of boxes would.
 */
public final class TimeHeap {
  private static final int ARITY = 4;
  private static final int FIRST_CAPACITY = 8;

  private double[] times = new double[FIRST_CAPACITY];
  private long[] tickets = new long[FIRST_CAPACITY];
  private @Nullable Runnable[] actions = new Runnable[FIRST_CAPACITY];
  private int size;
  private long nextTicket;

  /** The earliest end; infinite if the heap is empty. */
  public double earliest() {
    return size == 0 ? Double.POSITIVE_INFINITY : times[0];
  }

  /** Adds what is to be done at a time. */
  public void add(double time, Runnable action) {
    if (size == times.length) {
      times = Arrays.copyOf(times, size * 2);
      tickets = Arrays.copyOf(tickets, size * 2);
      actions = Arrays.copyOf(actions, size * 2);
    }
    int hole = size++;
    while (hole > 0 && time < times[(hole - 1) / ARITY]) {
      hole = fill(hole, (hole - 1) / ARITY);
    }
    times[hole] = time;
    tickets[hole] = nextTicket++;
    actions[hole] = action;
  }

  /** Removes the earliest action. */
  public Runnable remove() {
    Runnable earliest = requireNonNull(actions[0]);
    int last = --size;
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
    actions[last] = null;
    return earliest;
  }

  private boolean precedes(int a, int b) {
    return times[a] < times[b] || (times[a] == times[b] && tickets[a] < tickets[b]);
  }

  /** Moves an entry into a hole, and returns the new hole. */
  private int fill(int hole, int from) {
    times[hole] = times[from];
    tickets[hole] = tickets[from];
    actions[hole] = actions[from];
    return from;
  }
}
