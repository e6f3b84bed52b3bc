package org.fedevs.model;

/** Checks spans of simulated time. */
final class Durations {
  private Durations() {}

  /** The span, if it is finite and not negative. */
  static double finite(String what, double span) {
    if (!(span >= 0 && span < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(what + " must be finite and at least 0, but is " + span);
    }
    return span;
  }
}
