package org.fedevs.workload;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.fedevs.Simulation;
import org.fedevs.run.RunOptions;
import org.fedevs.run.RunReport;
import org.fedevs.run.Scheduler;
import org.fedevs.source.ModelSource;

/** Compares a workload's runs with that of the generic scheduler. */
final class Digests {
  private Digests() {}

  static void assertSameOnEveryScheduler(
      ModelSource source, Map<String, String> settings, double until) {
    RunOptions options = RunOptions.defaults().withUntil(until).withDigest(true);
    RunReport oracle =
        Simulation.run(source.create(settings), options.withScheduler(Scheduler.GENERIC));
    assertThat(oracle.internalTransitions()).isGreaterThan(100);
    for (Scheduler scheduler : List.of(Scheduler.QUEUE, Scheduler.SCAN, Scheduler.SPECIALIZED)) {
      RunReport report = Simulation.run(source.create(settings), options.withScheduler(scheduler));
      assertThat(report.digest()).as(scheduler.toString()).isEqualTo(oracle.digest());
    }
  }
}
