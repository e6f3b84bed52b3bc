package org.fedevs.model;

import org.fedevs.internal.tree.Passage;
import org.fedevs.internal.tree.Structure;

/** A coupling that has just been declared, to which a delay can be added. */
public final class Coupling {
  private final Structure structure;
  private final int position;

  Coupling(Structure structure, int position) {
    this.structure = structure;
    this.position = position;
  }

  /** Delays every value by the same time. Federates derive their lookahead from it. */
  public void delay(double delay) {
    set(Durations.finite("a delay", delay), false);
  }

  /**
   * Delays each value by the time that its sender gives to {@link Output#sendAfter}. Less than the
   * minimum is an error, and federates derive their lookahead from it.
   */
  public void delayAtLeast(double minimum) {
    set(Durations.finite("a minimum delay", minimum), true);
  }

  private void set(double delay, boolean perMessage) {
    Passage old = structure.passage(position);
    structure.passage(position, new Passage(old.translation(), delay, perMessage));
  }
}
