package org.fedevs.internal.tree;

import java.util.Arrays;

/**
 * The values that output functions have sent and the scheduler has not yet routed, in order of
 * sending. It grows to the largest step and then allocates no more.
 */
public final class Outbox {
  /** The delay of a value that was sent without one. */
  public static final double NO_DELAY = -1;

  /** The address of a value that was sent without one. */
  public static final int NO_ADDRESS = -1;

  // Room for several cache lines, so that two federates' outboxes never share one.
  private static final int INITIAL_CAPACITY = 64;

  private int size;

  /** The port's id, complemented if the value has a delay or an address. */
  private int[] tags = new int[INITIAL_CAPACITY];

  private Object[] values = new Object[INITIAL_CAPACITY];
  private double[] delays = new double[INITIAL_CAPACITY];
  private int[] addresses = new int[INITIAL_CAPACITY];

  Outbox() {}

  /** Adds a value with neither delay nor address. */
  void add(int port, Object value) {
    append(port, value);
  }

  /** Adds a value with a delay, an address or both. */
  void add(int port, Object value, double delay, int address) {
    int position = append(~port, value);
    delays[position] = delay;
    addresses[position] = address;
  }

  /** The number of values. */
  public int size() {
    return size;
  }

  /** Forgets all values. */
  public void clear() {
    size = 0;
  }

  /** The port's id if the value has neither delay nor address, and otherwise negative. */
  public int tag(int position) {
    return tags[position];
  }

  /** The id of the port that sent a value. */
  public int port(int position) {
    int tag = tags[position];
    return tag ^ (tag >> 31);
  }

  /** A value. */
  public Object value(int position) {
    return values[position];
  }

  /** The delay that the sender gave, or {@link #NO_DELAY}. */
  public double delay(int position) {
    return tags[position] < 0 ? delays[position] : NO_DELAY;
  }

  /** The address that the sender gave, or {@link #NO_ADDRESS}. */
  public int address(int position) {
    return tags[position] < 0 ? addresses[position] : NO_ADDRESS;
  }

  private int append(int tag, Object value) {
    int position = size;
    if (position == tags.length) {
      grow();
    }
    tags[position] = tag;
    values[position] = value;
    size = position + 1;
    return position;
  }

  private void grow() {
    int capacity = 2 * size;
    tags = Arrays.copyOf(tags, capacity);
    values = Arrays.copyOf(values, capacity);
    delays = Arrays.copyOf(delays, capacity);
    addresses = Arrays.copyOf(addresses, capacity);
  }
}
