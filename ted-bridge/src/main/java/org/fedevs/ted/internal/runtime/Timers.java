package org.fedevs.ted.internal.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The deadlines of an entity's processes, as an indexed binary heap. At one time, plain waits come
 * before time-outs that an event could still beat, and then the longest waiting comes first.
 */
final class Timers {
  private static final Task[] EMPTY = {};

  private Task[] heap = EMPTY;
  private int size;

  @Nullable Task poll() {
    if (size == 0) {
      return null;
    }
    Task first = heap[0];
    remove(first);
    return first;
  }

  void add(Task task) {
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, Math.max(2, 2 * size));
    }
    rise(task, size++);
  }

  @SuppressWarnings("NullAway") // Slots past the size are never read.
  void remove(Task task) {
    int slot = task.timerSlot;
    Task last = heap[--size];
    heap[size] = null;
    if (last != task) {
      rise(last, sink(last, slot));
    }
  }

  private int sink(Task task, int from) {
    int slot = from;
    for (int child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size && precedes(heap[child + 1], heap[child])) {
        child++;
      }
      if (!precedes(heap[child], task)) {
        break;
      }
      put(heap[child], slot);
      slot = child;
    }
    return slot;
  }

  private void rise(Task task, int from) {
    int slot = from;
    while (slot > 0 && precedes(task, heap[(slot - 1) / 2])) {
      put(heap[(slot - 1) / 2], slot);
      slot = (slot - 1) / 2;
    }
    put(task, slot);
  }

  private void put(Task task, int slot) {
    heap[slot] = task;
    task.timerSlot = slot;
  }

  static boolean precedes(Task one, Task other) {
    if (one.deadline != other.deadline) {
      return one.deadline < other.deadline;
    }
    return one.racing == other.racing ? one.order < other.order : other.racing;
  }
}
