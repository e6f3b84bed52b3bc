package org.fedevs.bench.internal.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.fedevs.Simulation;
import org.fedevs.bench.internal.baseline.HandWritten.Totals;
import org.fedevs.run.RunOptions;
import org.fedevs.run.RunReport;
import org.fedevs.run.Scheduler;
import org.fedevs.workload.Workloads;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselineTest {
  private static final long SEED = 77;

  @ParameterizedTest
  @CsvSource({
    "dual-cache, 300, clients=8",
    "dual-cache, 0, clients=8",
    "dual-cache, 100, clients=1 exactHit=0 extendedHit=1",
    // An overloaded proxy, whose queues grow.
    "dual-cache, 50, clients=20 rate=3 precomputedRate=2 rawRate=3",
    // Service times that the clock cannot resolve, so that events tie.
    "dual-cache, 200, clientRate=1e18 rawRate=1e18",
    "devstone, inf, family=LI width=7 depth=5",
    "devstone, inf, family=HI width=7 depth=5",
    "devstone, inf, family=ho width=7 depth=5",
    "devstone, inf, family=HOmod width=7 depth=5",
    "devstone, 0, family=HOmod width=2 depth=4",
    "devstone, inf, family=HOmod width=1 depth=3",
    "devstone, inf, family=HI width=5 depth=1",
    "palladio-users, 30, users=20",
    "palladio-users, 2, users=1500",
    "hold, 500, size=2",
    "hold, 100, size=35",
    "hold, 50, size=64",
    "phold, 30, size=20",
    "phold, 30, size=1 population=1",
    "phold, 30, size=5 population=0",
    "phold, 30, size=9 population=3 remote=1 lookahead=0.001"
  })
  void eachBaselineGivesTheGenericSchedulersCountsAndResults(
      String workload, String end, String assignments) {
    double until = end.equals("inf") ? Double.POSITIVE_INFINITY : Double.parseDouble(end);
    Map<String, String> settings =
        Arrays.stream(assignments.split(" "))
            .collect(Collectors.toMap(text -> text.split("=")[0], text -> text.split("=")[1]));
    RunReport expected =
        Simulation.run(
            Workloads.named(workload).create(settings),
            RunOptions.defaults().withScheduler(Scheduler.GENERIC).withSeed(SEED).withUntil(until));

    assertThat(Baseline.of(workload))
        .isNotEmpty()
        .allSatisfy(
            baseline -> {
              HandWritten simulator = baseline.build(settings, SEED);
              simulator.run(until);
              assertThat(simulator.totals())
                  .as(baseline.name())
                  .isEqualTo(
                      new Totals(
                          expected.internalTransitions(),
                          expected.externalTransitions(),
                          expected.results()));
            });
  }
}
