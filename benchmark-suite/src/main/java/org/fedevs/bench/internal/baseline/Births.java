package org.fedevs.bench.internal.baseline;

/** A first-in, first-out ring of queries, each of which is only its time of birth. */
final class Births {
  private double[] ring = new double[16];
  private int head;
  private int size;

  /** Appends a query and tells whether it is the only one. */
  boolean add(double birth) {
    if (size == ring.length) {
      grow();
    }
    ring[(head + size) & (ring.length - 1)] = birth;
    return ++size == 1;
  }

  double remove() {
    size--;
    return ring[head++ & (ring.length - 1)];
  }

  boolean isEmpty() {
    return size == 0;
  }

  private void grow() {
    double[] larger = new double[2 * ring.length];
    for (int i = 0; i < size; i++) {
      larger[i] = ring[(head + i) & (ring.length - 1)];
    }
    ring = larger;
    head = 0;
  }
}
