package org.fedevs.ted.internal.runtime;

import org.jspecify.annotations.Nullable;

/** A doubly linked queue whose elements carry their own links, so that removal costs O(1). */
class Chain<E extends Chain.Link<E>> {
  /** An element of at most one chain. */
  static class Link<E extends Link<E>> {
    @Nullable E previous;
    @Nullable E next;
  }

  @Nullable E first;
  private @Nullable E last;
  int size;

  void add(E element) {
    element.previous = last;
    element.next = null;
    if (last == null) {
      first = element;
    } else {
      last.next = element;
    }
    last = element;
    size++;
  }

  void remove(E element) {
    E before = element.previous;
    E after = element.next;
    if (before == null) {
      first = after;
    } else {
      before.next = after;
    }
    if (after == null) {
      last = before;
    } else {
      after.previous = before;
    }
    size--;
  }
}
