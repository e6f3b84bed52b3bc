package org.fedevs.bench.internal.measure;

/** A contender that is bound to a case. */
@FunctionalInterface
interface Runner {
  /** Builds the model afresh and runs it up to a time, which may be infinite. */
  Run run(double until, boolean digest);
}
