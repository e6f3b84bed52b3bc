package org.fedevs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.fedevs.experiment.Experiment;
import org.fedevs.run.RunOptions;
import org.fedevs.source.ModelSource;
import org.fedevs.source.ModelSources;
import org.junit.jupiter.api.Test;

class IntervalCoverageTest {
  /** The dual cache is a Jackson network, whose mean response time follows from its rates. */
  private static final double ANALYTIC_MEAN = 0.305618;

  private static final int EXPERIMENTS = 400;

  /**
   * 380 of 400 are expected, with a standard deviation of 4.4. The normal quantile in place of
   * Student's would cover 342 at four runs, and an interval twice as wide 397.
   */
  @Test
  void intervalsCoverTheDualCachesMeanAboutAsOftenAsTheyClaim() {
    ModelSource cache = ModelSources.open("dual-cache");
    RunOptions options = RunOptions.defaults().withWarmUpTime(20).withUntil(170);
    List<Experiment> experiments =
        LongStream.rangeClosed(1, EXPERIMENTS)
            .mapToObj(seed -> Experiment.of(cache, options.withSeed(seed)).withRuns(4))
            .toList();
    long covering =
        Experiment.runAll(experiments).stream()
            .map(outcome -> outcome.estimates().get("meanResponse"))
            .filter(interval -> interval.low() <= ANALYTIC_MEAN && ANALYTIC_MEAN <= interval.high())
            .count();
    System.out.println(covering + " of " + EXPERIMENTS + " intervals cover the analytic mean");
    assertThat(covering).isBetween(365L, 393L);
  }
}
