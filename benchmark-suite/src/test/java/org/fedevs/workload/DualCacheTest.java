package org.fedevs.workload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.fedevs.Simulation;
import org.fedevs.run.RunOptions;
import org.fedevs.run.RunReport;
import org.fedevs.run.Scheduler;
import org.junit.jupiter.api.Test;

class DualCacheTest {
  @Test
  void theDefaultRunMatchesTheJacksonNetworkAndThePapersCounts() {
    RunReport report = Simulation.run(DualCache.SOURCE.create(Map.of()));

    assertThat(report.atomics()).isEqualTo(35);
    assertThat(report.endTime()).isEqualTo(100_000);
    assertThat(report.results().get("meanResponse")).isCloseTo(0.305618, withinPercentage(0.5));
    assertThat(report.results().get("responses")).isCloseTo(1_600_000, withinPercentage(0.3));
    assertThat(report.internalTransitions()).isCloseTo(7_000_386, withinPercentage(0.3));
    assertThat(report.externalTransitions()).isEqualTo(report.internalTransitions());
  }

  @Test
  void everyParameterTakesEffect() {
    DualCache model = new DualCache(new DualCache.Parameters(3, 4, 9, 0.5, 0.25, 5, 12));
    // Six queries a time unit reach the proxy, and each server is an M/M/1 queue.
    double expected = 1 / (9.0 - 4) + 0.5 * (0.25 / (5 - 1.5) + 0.75 / (12 - 4.5));

    RunReport report = Simulation.run(model, RunOptions.defaults().withUntil(30_000));

    assertThat(report.atomics()).isEqualTo(15);
    assertThat(report.results().get("meanResponse")).isCloseTo(expected, withinPercentage(1.5));
  }

  @Test
  void theGenericSchedulerSendsThreeStarMessagesForEachInternalTransition() {
    RunReport report =
        Simulation.run(
            DualCache.SOURCE.create(Map.of()),
            RunOptions.defaults().withScheduler(Scheduler.GENERIC).withUntil(200));

    assertThat(report.schedulerCounts()).containsValue(3 * report.internalTransitions());
  }
}
