package org.fedevs.internal.events;

import java.util.Arrays;
import java.util.Objects;
import org.fedevs.internal.tree.InputNode;
import org.jspecify.annotations.Nullable;

/**
 * Values under way, ordered by time, then by a key, then by order of adding.
 *
 * <p>A heap with four children to a node, which moves only a time and an entry's number. It grows
 * to the most values ever under way and then allocates nothing. Not thread-safe.
 */
public final class Deliveries {
  private static final int INITIAL_CAPACITY = 64;
  private static final long NEVER = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

  /** The heap's times as bits; infinite past its end, so that any four siblings can be compared. */
  private long[] times = new long[INITIAL_CAPACITY + 4];

  /** The heap's entries, and past its end the entries that are free. */
  private int[] entries = new int[INITIAL_CAPACITY];

  /** For each entry, its key and its place in the order of adding. */
  private long[] ties = new long[2 * INITIAL_CAPACITY];

  /** For each entry, its input and its value. */
  private @Nullable Object[] loads = new Object[2 * INITIAL_CAPACITY];

  private long earliest = NEVER;
  private int size;
  private long added;

  /** An empty queue. */
  public Deliveries() {
    Arrays.fill(times, NEVER);
    Arrays.setAll(entries, entry -> entry);
  }

  /** Adds a value that arrives at a finite time. */
  public void add(double time, long key, InputNode input, Object value) {
    if (size == entries.length) {
      grow();
    }
    int entry = entries[size];
    ties[2 * entry] = key;
    ties[2 * entry + 1] = added++;
    loads[2 * entry] = input;
    loads[2 * entry + 1] = value;
    rise(size++, Double.doubleToRawLongBits(time), entry);
    earliest = times[0];
  }

  /** The number of values. */
  public int size() {
    return size;
  }

  /** When the first value arrives; infinite if there is none. */
  public double firstTime() {
    return Double.longBitsToDouble(earliest);
  }

  /** The bits of {@link #firstTime}. */
  public long firstBits() {
    return earliest;
  }

  /** The first value's key. */
  public long firstKey() {
    return ties[2 * entries[0]];
  }

  /** Where the first value goes. */
  public InputNode firstInput() {
    return (InputNode) Objects.requireNonNull(loads[2 * entries[0]]);
  }

  /** Removes the first value and returns it. */
  public Object removeFirst() {
    int removed = entries[0];
    Object value = Objects.requireNonNull(loads[2 * removed + 1]);
    loads[2 * removed + 1] = null;
    int last = --size;
    long lastTime = times[last];
    int lastEntry = entries[last];
    times[last] = NEVER;
    if (last > 0) {
      // The last entry mostly belongs near the bottom, so the hole goes all the way down first.
      int hole = 0;
      for (int group = 1; group < last; group = 4 * hole + 1) {
        int child = earlier(earlier(group, group + 1), earlier(group + 2, group + 3));
        times[hole] = times[child];
        entries[hole] = entries[child];
        hole = child;
      }
      rise(hole, lastTime, lastEntry);
    }
    entries[last] = removed;
    earliest = times[0];
    return value;
  }

  private void rise(int start, long time, int entry) {
    int hole = start;
    while (hole > 0) {
      int parent = (hole - 1) >> 2;
      if (time > times[parent] || (time == times[parent] && winsTie(entries[parent], entry))) {
        break;
      }
      times[hole] = times[parent];
      entries[hole] = entries[parent];
      hole = parent;
    }
    times[hole] = time;
    entries[hole] = entry;
  }

  private int earlier(int first, int second) {
    long lead = times[second] - times[first];
    if (lead == 0) {
      return second >= size || winsTie(entries[first], entries[second]) ? first : second;
    }
    return first + ((second - first) & (int) (lead >> 63));
  }

  private boolean winsTie(int entry, int other) {
    return ties[2 * entry] == ties[2 * other]
        ? ties[2 * entry + 1] < ties[2 * other + 1]
        : ties[2 * entry] < ties[2 * other];
  }

  private void grow() {
    int capacity = 2 * size;
    times = Arrays.copyOf(times, capacity + 4);
    Arrays.fill(times, size, times.length, NEVER);
    entries = Arrays.copyOf(entries, capacity);
    for (int entry = size; entry < capacity; entry++) {
      entries[entry] = entry;
    }
    ties = Arrays.copyOf(ties, 2 * capacity);
    loads = Arrays.copyOf(loads, 2 * capacity);
  }
}
