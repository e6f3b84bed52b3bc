package org.fedevs.palladio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fedevs.Simulation;
import org.fedevs.run.RunOptions;
import org.fedevs.run.RunReport;
import org.fedevs.run.Scheduler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Published models, against figures from Palladio's own tests and from queueing theory. */
class PublishedModelsTest {
  private static final Path MODELS =
      Path.of(System.getProperty("fedevs.root", ".."), "..", "shared", "data", "palladio");
  private static final Map<String, Map<String, Double>> RESULTS = new HashMap<>();

  private static PalladioModel model(String set, Map<String, String> settings) {
    assumeTrue(Files.isDirectory(MODELS), "the published Palladio models are not at " + MODELS);
    return PalladioModel.of(MODELS.resolve(set), settings);
  }

  private static List<Double> responseTimes(String set, Map<String, String> settings) {
    List<Double> times = new ArrayList<>();
    PalladioModel model = model(set, settings);
    Simulation.run(
        model,
        RunOptions.defaults()
            .withObserver(model.completion, (time, run) -> times.add(run.responseTime())));
    assertThat(times).hasSizeGreaterThan(500);
    return times;
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      minimal,            defaultUsageScenario,               20000,  2.24877, 2
      nested-subsystem,   defaultUsageScenario,               10000,  0.17,    1.5
      infrastructure,     defaultUsageScenario,               10000,  0.585,   1
      image-archive,      publishImageClosedWorkloadScenario, 10000,  4.72,    0.5
      business-trip,      defaultUsageScenario,               100000, 7.483,   4
      teastore,           BasicScenario,                      10000,  30.25,   1.5
      business-reporting, BRS_usage_scenario,                 10000,  0.461,   2
      mediastore-classic, defaultUsageScenario,               10000,  2.076,   3
      """)
  void meanResponseTimeIsTheExpectedOne(
      String set, String scenario, int runs, double mean, double percent) {
    Map<String, Double> results = run(set, runs);
    assertThat(results.get("completed")).isEqualTo(runs);
    assertThat(results.get("failed")).isZero();
    assertThat(results.get("meanResponse")).isCloseTo(mean, withinPercentage(percent));
    assertThat(results.get("scenario." + scenario + ".meanResponse"))
        .isCloseTo(mean, withinPercentage(percent));
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      image-archive,      .HDD,        10000,  0.27174,   0.5
      business-trip,      Server1.CPU, 100000, 0.5714,    2
      business-trip,      server2.CPU, 100000, 0.5,       2
      business-trip,      Server3.CPU, 100000, 0.58,      2
      business-reporting, server2.CPU, 10000,  0.0002066, 0.5
      """)
  void utilisationIsTheExpectedOne(
      String set, String resource, int runs, double busy, double percent) {
    assertThat(run(set, runs).entrySet())
        .filteredOn(
            result ->
                result.getKey().startsWith("utilisation.") && result.getKey().endsWith(resource))
        .singleElement()
        .satisfies(
            result -> assertThat(result.getValue()).isCloseTo(busy, withinPercentage(percent)));
  }

  private static Map<String, Double> run(String set, int runs) {
    return RESULTS.computeIfAbsent(
        set + runs,
        first ->
            Simulation.run(
                    model(set, Map.of("maxRuns", "" + runs)), RunOptions.defaults().withUntil(1e12))
                .results());
  }

  @ParameterizedTest
  @CsvSource({"true, 184.82", "false, 1.52"})
  void everyCallOverTheLinkTakesTheSameTime(String throughput, double expected) {
    assertThat(responseTimes("linking-resource", Map.of("linkThroughput", throughput)))
        .allMatch(time -> Math.abs(time - expected) < 1e-6);
  }

  @Test
  void fiveUsersTakeTurnsAtOneLock() {
    List<Double> times = responseTimes("acquire-release", Map.of());
    assertThat(times).hasSize(10_000).startsWith(10.0, 20.0, 30.0, 40.0, 50.0);
    assertThat(times.subList(5, times.size())).allMatch(time -> Math.abs(time - 50) < 1e-6);
  }

  @Test
  void aNestedSubsystemTakesOneOfTwoTimes() {
    assertThat(responseTimes("nested-subsystem", Map.of()))
        .allMatch(time -> Math.abs(time - 0.1) < 1e-4 || Math.abs(time - 0.2) < 1e-4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"business-trip", "business-reporting", "mediastore-classic"})
  void everySchedulerGivesTheSameHistoryWithFailuresOn(String set) {
    List<RunReport> reports =
        Stream.of(Scheduler.values())
            .map(
                scheduler ->
                    Simulation.run(
                        model(set, Map.of("failures", "true", "maxRuns", "300")),
                        RunOptions.defaults().withScheduler(scheduler).withDigest(true)))
            .toList();
    assertThat(reports.get(0).results().get("completed")).isEqualTo(300);
    assertThat(reports)
        .allSatisfy(
            report -> {
              assertThat(report.digest()).isEqualTo(reports.get(0).digest());
              assertThat(report.results()).isEqualTo(reports.get(0).results());
            });
  }
}
