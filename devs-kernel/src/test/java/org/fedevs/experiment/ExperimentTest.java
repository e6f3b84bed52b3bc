package org.fedevs.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.fedevs.Simulation;
import org.fedevs.error.BadInputException;
import org.fedevs.error.RunFailedException;
import org.fedevs.model.Atomic;
import org.fedevs.model.Counter;
import org.fedevs.model.Coupled;
import org.fedevs.model.Tally;
import org.fedevs.run.RunOptions;
import org.fedevs.run.RunReport;
import org.fedevs.source.ModelSource;
import org.fedevs.source.Param;
import org.junit.jupiter.api.Test;

class ExperimentTest {
  private static final RunOptions OPTIONS = RunOptions.defaults().withUntil(10).withDigest(true);
  private static final ModelSource SOURCE = ModelSource.of("draws", "", Settings.class, Draws::new);

  private final Experiment experiment = Experiment.of(SOURCE, OPTIONS);
  private final AtomicInteger started = new AtomicInteger();
  private final Runner counting =
      (model, options) -> {
        started.incrementAndGet();
        return Runner.ALONE.run(model, options);
      };

  record Settings(@Param(value = "1", above = 0) double mean, @Param("inf") double fatal) {}

  /** Draws a number at each whole time from 1 on. */
  static final class Draws extends Coupled {
    Draws(Settings settings) {
      add(
          "drawer",
          new Atomic() {
            final Tally drawn = tally("drawn");
            final Counter draws = counter("draws");

            @Override
            protected void initialize() {
              holdFor(1);
            }

            @Override
            protected void internal() {
              double value = settings.mean() * random().exponential(1);
              drawn.add(value);
              draws.increment();
              holdFor(value > settings.fatal() ? -1 : 1);
            }
          });
    }
  }

  private static Replications onThreads(Experiment experiment, int threads) {
    return Experiment.runAll(List.of(experiment), threads, share -> {}).get(0);
  }

  @Test
  void resultsAreTheSameForAnyNumberOfThreads() {
    Replications one = onThreads(experiment.withRuns(40), 1);
    Replications five = onThreads(experiment.withRuns(40), 5);
    assertThat(five.estimates()).isEqualTo(one.estimates());
    assertThat(five.reports().stream().map(RunReport::digest))
        .containsExactlyElementsOf(one.reports().stream().map(RunReport::digest).toList());
    assertThat(one.estimates().get("draws")).isEqualTo(new Estimate(40, 10, 0));
  }

  @Test
  void replicationsRunAtTheSameTime() {
    CountDownLatch both = new CountDownLatch(2);
    Runner meeting =
        (model, options) -> {
          both.countDown();
          try {
            assertThat(both.await(1, TimeUnit.MINUTES)).isTrue();
          } catch (InterruptedException e) {
            throw new IllegalStateException(e);
          }
          return Runner.ALONE.run(model, options);
        };
    assertThat(onThreads(experiment.withRuns(2).withRunner(meeting), 2).reports()).hasSize(2);
  }

  @Test
  void eachReplicationCanBeRepeatedByItsSeedAndNeighbouringSeedsShareNone() {
    List<RunReport> reports = new ArrayList<>();
    for (long seed = 0; seed < 4; seed++) {
      reports.addAll(Experiment.of(SOURCE, OPTIONS.withSeed(seed)).withRuns(5).run().reports());
      assertThat(reports.get(reports.size() - 5).seed()).isEqualTo(seed);
    }
    assertThat(reports).extracting(RunReport::results).doesNotHaveDuplicates();
    RunReport again =
        Simulation.run(SOURCE.create(Map.of()), OPTIONS.withSeed(reports.get(7).seed()));
    assertThat(again.results()).isEqualTo(reports.get(7).results());
  }

  @Test
  void theRowsOfASweepShareTheirRandomNumbers() {
    List<Replications> rows =
        Experiment.runAll(experiment.withRuns(3).sweep("mean", List.of("1", "2")));
    assertThat(rows.get(1).estimates().get("drawn").mean())
        .isEqualTo(2 * rows.get(0).estimates().get("drawn").mean());
  }

  @Test
  void aBadValueInASweepIsRefusedBeforeAnyRun() {
    List<Experiment> sweep = experiment.withRunner(counting).sweep("mean", List.of("1", "-1"));
    assertThatThrownBy(() -> Experiment.runAll(sweep))
        .isInstanceOf(BadInputException.class)
        .hasMessage("mean: must be above 0, but is -1");
    assertThat(started).hasValue(0);
  }

  @Test
  void warmUpRunsAreMadeButNotReportedAndProgressCoversThem() {
    List<Double> shares = new ArrayList<>();
    Experiment warm = experiment.withRunner(counting).withWarmUpRuns(2).withRuns(2);
    assertThat(Experiment.runAll(List.of(warm), 1, shares::add).get(0).estimates())
        .isEqualTo(experiment.withRuns(2).run().estimates());
    assertThat(started).hasValue(4);
    assertThat(shares).isSorted().contains(0.25, 0.5, 0.75).endsWith(1.0);
  }

  @Test
  void statisticsLeaveOutTheWarmUpTime() {
    Replications late = Experiment.of(SOURCE, OPTIONS.withWarmUpTime(6.5)).withRuns(2).run();
    assertThat(late.estimates().get("draws").mean()).isEqualTo(4);
  }

  @Test
  void theEarliestFailureIsThrownWithItsSeedAndNoFurtherRunStarts() {
    Experiment fatal =
        experiment.withRunner(counting).withRuns(100_000).withSettings(Map.of("fatal", "5"));
    List<String> messages = new ArrayList<>();
    for (int threads : new int[] {1, 4}) {
      assertThatThrownBy(() -> onThreads(fatal, threads))
          .isInstanceOf(RunFailedException.class)
          .hasMessageMatching("(?s)run \\d+ \\(seed \\d+, fatal=5\\): .*drawer.*negative.*")
          .satisfies(failure -> messages.add(failure.getMessage()));
    }
    assertThat(messages.get(1)).isEqualTo(messages.get(0));
    assertThat(started).hasValueLessThan(100_000);
  }
}
