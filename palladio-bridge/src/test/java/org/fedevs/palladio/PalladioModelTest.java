package org.fedevs.palladio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fedevs.palladio.Actions.cpu;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fedevs.Simulation;
import org.fedevs.chart.Chart;
import org.fedevs.chart.Series;
import org.fedevs.error.RunFailedException;
import org.fedevs.palladio.extension.Progress;
import org.fedevs.palladio.extension.Setup;
import org.fedevs.run.RunOptions;
import org.fedevs.run.RunReport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PalladioModelTest {
  private TestModel model;

  @BeforeEach
  void startModel(@TempDir Path folder) {
    model = new TestModel(folder).component("A", cpu("1"));
  }

  @Test
  void byDefaultARunEndsAtTenThousandCompletedRuns() {
    RunReport report = Simulation.run(model.closed(1, "1").build(), RunOptions.defaults());
    assertThat(report.results()).containsEntry("completed", 10_000.0);
    assertThat(report.endTime()).isEqualTo(19_999);
  }

  @Test
  void byDefaultASlowRunEndsAtTheTimeLimit() {
    assertThat(Simulation.run(model.closed(1, "99").build(), RunOptions.defaults()).results())
        .containsEntry("completed", 1500.0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {100_000, 150_000})
  void anEndTimeLiftsTheDefaultLimitButNotAGivenOne(double until) {
    assertThat(model.closed(1, "4").run(until)).containsEntry("completed", until / 5);
    assertThat(model.setting("maxRuns", "1e2").run(until)).containsEntry("completed", 100.0);
  }

  @Test
  void thePopulationAndTheResultsNamesCanBeSet() {
    assertThat(model.setting("population", "7").setting("prefix", "shop.").run(70))
        .containsEntry("shop.completed", 7.0)
        .containsEntry("shop.utilisation.server.CPU", 0.1)
        .allSatisfy((name, value) -> assertThat(name).startsWith("shop."));
  }

  @Test
  void aRequestStartsAScenarioAndItsIdComesBack() {
    PalladioModel built = model.setting("workloads", "false").build();
    List<Object> seen = new ArrayList<>();
    try (Simulation simulation =
        Simulation.start(
            built,
            RunOptions.defaults()
                .withObserver(built.completion, (time, run) -> seen.addAll(List.of(time, run))))) {
      simulation.inject(5, built.start, new Request("use", 41));
      simulation.inject(5.5, built.start, new Request("", 42));
      simulation.advanceTo(100);
      assertThat(seen)
          .containsExactly(
              6.5,
              new Completion("use", 41, 1.5, false),
              7.0,
              new Completion("use", 42, 1.5, false));
      simulation.inject(101, built.start, new Request("usa", 43));
      assertThatThrownBy(() -> simulation.advanceTo(102))
          .hasMessageContaining("did you mean 'use'");
    }
  }

  @Test
  void aReportHalfwayChangesNothing() {
    model.component("A", cpu("Exp(1)")).open("Exp(0.7)");
    RunOptions options = RunOptions.defaults().withUntil(1000).withWarmUpTime(100);
    RunReport whole = Simulation.run(model.build(), options);
    try (Simulation halves = Simulation.start(model.build(), options)) {
      halves.advanceTo(50);
      assertThat(halves.report().results()).containsEntry("completed", 0.0);
      halves.advanceTo(1000);
      assertThat(halves.report().results()).isEqualTo(whole.results());
      assertThat(halves.report().charts()).isEqualTo(whole.charts());
    }
  }

  @Test
  void theChartsShowTheDistributionAndTheLoadOverTime() {
    model
        .component("A", cpu("UniDouble(0, 2)"))
        .closed(1, "0")
        .setting("maxRuns", "0")
        .extend(
            setup ->
                setup.interpret(
                    "UsageScenario",
                    Setup.ABORT,
                    scenario -> step -> step.now() > 4096 ? Progress.IN_PROGRESS : Progress.DONE));
    Map<String, List<Series.Point>> lines =
        Simulation.run(model.build(), RunOptions.defaults().withUntil(8000)).charts().stream()
            .collect(Collectors.toMap(Chart::title, chart -> chart.series().get(0).points()));
    assertThat(lines.get("Response-time distribution"))
        .hasSize(201)
        .allSatisfy(point -> assertThat(point.y()).isCloseTo(point.x() / 2, within(0.03)));
    assertThat(lines.get("Utilisation over time"))
        .hasSize(125)
        .allSatisfy(
            point -> assertThat(point.y()).isCloseTo(point.x() < 4096 ? 1 : 0, within(0.04)));
  }

  @Test
  void usersThatNeverLetTimePassAreAZeroTimeLoop() {
    PalladioModel built = model.component("A").closed(1, "0").build();
    assertThatThrownBy(() -> Simulation.run(built, RunOptions.defaults().withLoopLimit(1000)))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("system");
  }
}
