package org.fedevs.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.fedevs.error.BadInputException;
import org.fedevs.experiment.Experiment;
import org.fedevs.experiment.Replications;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that make many runs of one. */
final class ExperimentFlags {
  private static final int MOST_ROWS = 100_000;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Make N replications, and give means with 95%% confidence intervals.")
  int runs = 1;

  @Option(
      names = "--sweep",
      paramLabel = "KEY=A,B,C",
      description = "Give one row for each value; several sweeps give every combination.")
  List<String> sweeps = new ArrayList<>();

  @Option(names = "--warmup", paramLabel = "N", description = "Make N untimed runs first.")
  int warmUpRuns;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most runs at once (default: the cores, or 1 with federates).")
  @Nullable Integer threads;

  /** Every combination of the swept values; the last key changes fastest. */
  List<Map<String, String>> rows() {
    List<Map<String, String>> rows = List.of(Map.of());
    for (String sweep : sweeps) {
      Map.Entry<String, String> assignment = TargetFlags.assignment("--sweep", sweep);
      String key = assignment.getKey();
      List<String> values =
          Arrays.stream(assignment.getValue().split(",", -1)).map(String::strip).toList();
      if (values.contains("")) {
        throw new BadInputException("--sweep", "'" + sweep + "' has an empty value");
      } else if (rows.get(0).containsKey(key)) {
        throw new BadInputException(
            "--sweep", "'" + key + "' is swept twice; list its values once");
      } else if ((long) rows.size() * values.size() > MOST_ROWS) {
        throw new BadInputException("--sweep", "gives more than " + MOST_ROWS + " rows");
      }
      rows = rows.stream().flatMap(row -> values.stream().map(v -> with(row, key, v))).toList();
    }
    return rows;
  }

  boolean singleRun() {
    return runs == 1 && warmUpRuns == 0 && sweeps.isEmpty();
  }

  List<Replications> run(List<Job> jobs, DoubleConsumer progress) {
    boolean concurrent = jobs.stream().allMatch(job -> job.concurrent);
    int cores = concurrent ? Runtime.getRuntime().availableProcessors() : 1;
    List<Experiment> experiments = jobs.stream().map(this::experiment).toList();
    return Experiment.runAll(experiments, threads == null ? cores : threads, progress);
  }

  private Experiment experiment(Job job) {
    Experiment experiment =
        Experiment.of(job.source, job.options).withSettings(job.settings).withRunner(job.runner);
    experiment = Flag.apply("--runs", runs, experiment, Experiment::withRuns);
    return Flag.apply("--warmup", warmUpRuns, experiment, Experiment::withWarmUpRuns);
  }

  private static Map<String, String> with(Map<String, String> row, String key, String value) {
    Map<String, String> longer = new LinkedHashMap<>(row);
    longer.put(key, value);
    return longer;
  }
}
