package org.fedevs.bench.internal.measure;

import org.fedevs.bench.internal.baseline.HandWritten.Totals;
import org.fedevs.run.RunReport;

/**
 * One run by one contender.
 *
 * @param digest empty unless it was asked for and the contender has one
 * @param seconds spent running, without building
 * @param bytes allocated while running; negative if the JVM cannot tell
 */
record Run(Totals totals, String digest, double seconds, long bytes) {
  static Run of(RunReport report, long bytes) {
    return new Run(
        new Totals(report.internalTransitions(), report.externalTransitions(), report.results()),
        report.digest().orElse(""),
        report.runSeconds(),
        bytes);
  }

  long events() {
    return totals.internalTransitions() + totals.externalTransitions();
  }
}
