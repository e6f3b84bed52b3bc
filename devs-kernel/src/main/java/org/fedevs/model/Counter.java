package org.fedevs.model;

import org.fedevs.internal.tree.Node;
import org.fedevs.internal.tree.Statistic;

/** A result that counts. Counters of one name in several atomics add up. */
public final class Counter extends Statistic {
  Counter(Node owner, String name) {
    super(owner, name);
  }

  /** Counts one. */
  public void increment() {
    counted(1);
  }

  /** Counts several. */
  public void add(long amount) {
    counted(amount);
  }
}
