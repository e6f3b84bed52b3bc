package org.fedevs.model;

/**
 * An atomic with the textbook's time-advance function, for models ported from other simulators.
 * After every transition the deadline becomes now plus {@link #timeAdvance()}.
 */
public abstract class TextbookAtomic extends Atomic {
  /** An atomic without ports. */
  protected TextbookAtomic() {}

  /** How long the current state lasts; {@link Double#POSITIVE_INFINITY} for ever. */
  protected abstract double timeAdvance();

  /** Sets the initial state, when the path and the random stream exist. */
  protected void initialState() {}

  /** The internal transition. */
  protected void internalTransition() {}

  /** The external transition, after the handlers and with the bags full. */
  protected void externalTransition(double elapsed) {}

  @Override
  protected final void initialize() {
    initialState();
    holdFor(timeAdvance());
  }

  @Override
  protected final void internal() {
    internalTransition();
    holdFor(timeAdvance());
  }

  @Override
  protected final void external() {
    externalTransition(elapsed());
    holdFor(timeAdvance());
  }
}
