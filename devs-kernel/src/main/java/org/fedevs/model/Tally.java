package org.fedevs.model;

import org.fedevs.internal.tree.Node;
import org.fedevs.internal.tree.Statistic;

/**
 * A result that is the mean of observations, or NaN if there are none. Tallies of one name in
 * several atomics give the mean of all their observations.
 */
public final class Tally extends Statistic {
  private double sum;

  Tally(Node owner, String name) {
    super(owner, name);
  }

  /** Adds one observation. */
  public void add(double observation) {
    if (counted(1)) {
      sum += observation;
    }
  }

  /** The sum of this atomic's observations so far. */
  public double sum() {
    return sum;
  }
}
