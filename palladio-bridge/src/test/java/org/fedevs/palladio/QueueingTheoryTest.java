package org.fedevs.palladio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fedevs.palladio.Actions.acquire;
import static org.fedevs.palladio.Actions.call;
import static org.fedevs.palladio.Actions.cpu;
import static org.fedevs.palladio.Actions.fork;
import static org.fedevs.palladio.Actions.loop;
import static org.fedevs.palladio.Actions.release;
import static org.fedevs.palladio.Actions.sync;

import java.nio.file.Path;
import java.util.Map;
import org.fedevs.Simulation;
import org.fedevs.run.RunOptions;
import org.fedevs.run.RunReport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QueueingTheoryTest {
  private TestModel model;

  @BeforeEach
  void startModel(@TempDir Path folder) {
    model = new TestModel(folder);
  }

  @Test
  void anMm1QueueHasExponentialResponseTimes() {
    Map<String, Double> results =
        model
            .container("server", "FCFS", "numberOfReplicas='4'")
            .component("A", cpu("Exp(1)"))
            .open("Exp(0.5)")
            .run(400_000);
    assertThat(results.get("meanResponse")).isCloseTo(2, withinPercentage(3));
    assertThat(results.get("scenario.use.p50")).isCloseTo(2 * Math.log(2), withinPercentage(3));
    assertThat(results.get("operation.A.run.p95")).isCloseTo(2 * Math.log(20), withinPercentage(3));
    assertThat(results.get("utilisation.server.CPU")).isCloseTo(0.5, withinPercentage(1));
  }

  /** With constant service, sharing still gives S / (1 - U), and a queue half the waiting. */
  @ParameterizedTest
  @CsvSource({"ProcessorSharing, 2, 0.5", "FCFS, 1.5, 0.5", "Delay, 1, 0.39347"})
  void thePolicyDecidesTheMeanUnderConstantService(String policy, double mean, double busy) {
    Map<String, Double> results =
        model
            .container("server", policy, "")
            .component("A", cpu("1"))
            .open("Exp(0.5)")
            .run(200_000);
    assertThat(results.get("meanResponse")).isCloseTo(mean, withinPercentage(2));
    assertThat(results.get("utilisation.server.CPU")).isCloseTo(busy, withinPercentage(1));
  }

  @Test
  void twoSharedCoresMatchErlangsFormula() {
    Map<String, Double> results =
        model
            .container("server", "ProcessorSharing", "numberOfReplicas='2'")
            .component("A", cpu("Exp(1)"))
            .open("Exp(1)")
            .run(100_000);
    assertThat(results.get("meanResponse")).isCloseTo(4.0 / 3, withinPercentage(2));
    assertThat(results.get("utilisation.server.CPU")).isCloseTo(0.5, withinPercentage(2));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8, 40})
  void aClosedNetworkMatchesMeanValueAnalysis(int users) {
    double[] demands = {0.4, 3 * 0.2};
    double[] queues = new double[2];
    double response = 0;
    double throughput = 0;
    for (int n = 1; n <= users; n++) {
      response = demands[0] * (1 + queues[0]) + demands[1] * (1 + queues[1]);
      throughput = n / (5 + response);
      for (int k = 0; k < 2; k++) {
        queues[k] = throughput * demands[k] * (1 + queues[k]);
      }
    }
    Map<String, Double> results =
        model
            .component("A", cpu("UniDouble(0, 0.8)"), loop("3", call("B")))
            .component("B", cpu("Exp(5)"))
            .container("db", "FCFS", "")
            .place("B", "db")
            .link("0", "1", 0)
            .closed(users, "Exp(0.2)")
            .run(60_000);
    assertThat(results.get("meanResponse")).isCloseTo(response, withinPercentage(2));
    assertThat(results.get("completed") / 60_000).isCloseTo(throughput, withinPercentage(2));
    assertThat(results.get("utilisation.db.CPU"))
        .isCloseTo(throughput * demands[1], withinPercentage(2.5));
  }

  @Test
  void aPoolOfTwoIsAnMm2Queue() {
    Map<String, Double> results =
        model
            .container("server", "Delay", "")
            .component("A", acquire(""), cpu("Exp(1)"), release())
            .with("A", Actions.pool("2"))
            .open("Exp(1)")
            .run(100_000);
    assertThat(results.get("meanResponse")).isCloseTo(4.0 / 3, withinPercentage(2));
    assertThat(results.get("utilisation.A.pool")).isCloseTo(0.5, withinPercentage(2));
  }

  @Test
  void aJoinWaitsForTheLongestOfThreeExponentials() {
    String branch = sync(cpu("Exp(1)"));
    model
        .container("server", "Delay", "")
        .component("A", fork("", branch + sync(cpu("Exp(1)")) + sync(cpu("Exp(1)"))))
        .closed(1, "0");
    assertThat(model.run(50_000).get("meanResponse"))
        .isCloseTo(1 + 1 / 2.0 + 1 / 3.0, withinPercentage(2));
  }

  @Test
  void anOverloadedProcessorFinishesWorkAtTheFluidLimitsRate() {
    // With exponential service the departures are Poisson at the full rate, however many wait.
    Map<String, Double> results = model.component("A", cpu("Exp(1)")).open("Exp(2)").run(50_000);
    assertThat(results.get("completed")).isCloseTo(50_000, withinPercentage(2));
    assertThat(results.get("utilisation.server.CPU")).isGreaterThan(0.999);
  }

  @Test
  void aSaturatedClosedSystemFollowsTheResponseTimeLaw() {
    PalladioModel built = model.component("A", cpu("Exp(1000)")).closed(5_000, "Exp(1)").build();
    RunReport report =
        Simulation.run(built, RunOptions.defaults().withUntil(200).withWarmUpTime(50));
    assertThat(report.results().get("meanResponse"))
        .isCloseTo(5_000 * 0.001 - 1, withinPercentage(2));
    assertThat(report.results().get("scenario.use.completed"))
        .isEqualTo(report.results().get("completed"))
        .isCloseTo(150_000, withinPercentage(2));
    assertThat(report.results().get("utilisation.server.CPU")).isCloseTo(1, within(1e-9));
  }

  @Test
  void sharedJobsSlowEachOtherDownExactly() {
    // Jobs of 1, 2 and 4 arrive together: three share until 3, two until 5.
    model.component("A", cpu("p.VALUE"));
    for (int size : new int[] {4, 1, 2}) {
      model.closed(1, "1000", Actions.entry("A", "p.VALUE = " + size));
    }
    assertThat(model.completions(10))
        .containsExactly(
            new Completion("use#2", -1, 3, false),
            new Completion("use#3", -1, 5, false),
            new Completion("use", -1, 7, false));
  }
}
