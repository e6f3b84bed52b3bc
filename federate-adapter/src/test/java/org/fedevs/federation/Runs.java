package org.fedevs.federation;

import java.util.List;
import org.fedevs.run.RunReport;

/** Compares runs. */
final class Runs {
  private Runs() {}

  /** All in a report that must not depend on how the model was run. */
  static List<Object> essence(RunReport report) {
    return List.of(
        report.digest(),
        report.endTime(),
        report.internalTransitions(),
        report.externalTransitions(),
        List.copyOf(report.results().entrySet()));
  }
}
