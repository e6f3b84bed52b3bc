package org.fedevs.bench.internal.baseline;

import java.util.Map;

/** A simulator of one model, built and ready for its one run. */
public interface HandWritten {
  /** Runs all events up to and including this time. */
  void run(double until);

  /** What the run did, counted as the kernel counts. */
  Totals totals();

  /** The transitions and results of a finished run. */
  record Totals(long internalTransitions, long externalTransitions, Map<String, Double> results) {}
}
