package org.fedevs.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.fedevs.error.BadInputException;
import org.fedevs.model.Coupled;
import org.fedevs.run.RunOptions;
import org.fedevs.source.ModelSource;

/**
 * Independent replications of a model. Immutable.
 *
 * <pre>{@code
 * Experiment experiment = Experiment.of(ModelSources.open("Shop.java"), options).withRuns(30);
 * Estimate wait = experiment.run().estimates().get("meanWait");
 * List<Replications> rows = Experiment.runAll(experiment.sweep("tills", List.of("1", "2", "3")));
 * }</pre>
 *
 * <p>The first replication has the options' seed, and each later one a seed derived from that and
 * its number. So results do not depend on the number of threads, and the rows of a sweep share
 * their random numbers. The options' progress listener is replaced by that of {@link #runAll(List,
 * int, DoubleConsumer)}.
 */
public final class Experiment {
  private static final int MOST_RUNS = 1_000_000;

  final ModelSource source;
  final RunOptions options;
  final Map<String, String> settings;
  final Runner runner;
  final int runs;
  final int warmUpRuns;

  private Experiment(
      ModelSource source,
      RunOptions options,
      Map<String, String> settings,
      Runner runner,
      int runs,
      int warmUpRuns) {
    this.source = source;
    this.options = options;
    this.settings = settings;
    this.runner = runner;
    this.runs = runs;
    this.warmUpRuns = warmUpRuns;
  }

  /** One run of a model with its default parameters, as one federate. */
  public static Experiment of(ModelSource source, RunOptions options) {
    return new Experiment(source, options, Map.of(), Runner.ALONE, 1, 0);
  }

  /** Adds or replaces values of the model's parameters. */
  public Experiment withSettings(Map<String, String> values) {
    Map<String, String> all = new LinkedHashMap<>(settings);
    all.putAll(values);
    return new Experiment(source, options, all, runner, runs, warmUpRuns);
  }

  /** Sets how each run is carried out. */
  public Experiment withRunner(Runner runner) {
    return new Experiment(source, options, settings, runner, runs, warmUpRuns);
  }

  /** Sets the number of replications, from 1 to a million. */
  public Experiment withRuns(int count) {
    return new Experiment(source, options, settings, runner, within("runs", count, 1), warmUpRuns);
  }

  /**
   * Sets the number of unreported runs that come first, so that the JIT has compiled what is timed.
   * To leave a transient out of the statistics, see {@link RunOptions#withWarmUpTime}.
   */
  public Experiment withWarmUpRuns(int count) {
    return new Experiment(
        source, options, settings, runner, runs, within("warm-up runs", count, 0));
  }

  /** One experiment for each value of a parameter. */
  public List<Experiment> sweep(String parameter, List<String> values) {
    return values.stream().map(value -> withSettings(Map.of(parameter, value))).toList();
  }

  /** Runs the replications on all cores. */
  public Replications run() {
    return runAll(List.of(this)).get(0);
  }

  /** Runs several experiments' replications on all cores. */
  public static List<Replications> runAll(List<Experiment> experiments) {
    return runAll(experiments, Runtime.getRuntime().availableProcessors(), done -> {});
  }

  /**
   * Runs several experiments' replications. After a failure no further run starts, and that of the
   * earliest replication is thrown.
   *
   * @param threads the most runs at once
   * @param progress is told the share of all runs that is done, by one thread at a time
   */
  public static List<Replications> runAll(
      List<Experiment> experiments, int threads, DoubleConsumer progress) {
    return new Batch(experiments, progress).run(within("threads", threads, 1));
  }

  Coupled newModel() {
    return source.create(settings);
  }

  private static int within(String what, int count, int least) {
    if (count < least || count > MOST_RUNS) {
      throw new BadInputException(
          "",
          "the number of "
              + what
              + " must be from "
              + least
              + " to "
              + MOST_RUNS
              + ", but is "
              + count);
    }
    return count;
  }
}
