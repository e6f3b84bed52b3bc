package org.fedevs.workload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.fedevs.Simulation;
import org.fedevs.run.RunOptions;
import org.fedevs.run.RunReport;
import org.junit.jupiter.api.Test;

class HoldAndPholdTest {
  @Test
  void eachCellOfTheRingFiresOncePerTimeUnit() {
    RunReport report = Simulation.run(Hold.SOURCE.create(Map.of()));

    double firings = report.results().get("firings");
    assertThat(firings).isCloseTo(1000 * 1000, withinPercentage(0.4));
    assertThat(report.internalTransitions()).isEqualTo((long) firings);
    assertThat(report.externalTransitions()).isEqualTo((long) firings);
  }

  @Test
  void aHopTakesTheLookaheadPlusOneOnAverage() {
    RunReport report =
        Simulation.run(
            Phold.SOURCE.create(Map.of("size", "64", "lookahead", "3")),
            RunOptions.defaults().withUntil(2000));

    assertThat(report.results().get("messages"))
        .isCloseTo(64 * 16 * 2000 / 4.0, withinPercentage(0.4));
  }
}
