package org.fedevs.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.fedevs.Simulation;
import org.fedevs.error.BadInputException;
import org.fedevs.error.RunFailedException;
import org.fedevs.model.Coupled;
import org.fedevs.run.RunOptions;
import org.fedevs.run.RunReport;
import org.jspecify.annotations.Nullable;

/** Deals the runs of some experiments out to threads, and gathers them in their own order. */
final class Batch {
  /** Derived seeds have 53 bits, so that every JSON reader and spreadsheet cell keeps them. */
  private static final int SEED_BITS = 53;

  private static final int STEPS_PER_RUN = 1000;

  private final List<Experiment> experiments;
  private final DoubleConsumer progress;
  private final List<Run> runs = new ArrayList<>();
  private final AtomicInteger next = new AtomicInteger();
  private final double allRuns;
  private long doneSteps;

  Batch(List<Experiment> experiments, DoubleConsumer progress) {
    this.experiments = experiments;
    this.progress = progress;
    for (Experiment experiment : experiments) {
      for (int number = 0; number < experiment.runs; number++) {
        runs.add(new Run(experiment, number));
      }
    }
    allRuns = runs.size() + experiments.stream().mapToDouble(e -> e.warmUpRuns).sum();
  }

  List<Replications> run(int threads) {
    refuseMistakes();
    for (Experiment experiment : experiments) {
      for (int i = 0; i < experiment.warmUpRuns; i++) {
        new Run(experiment, 0).carryOut();
      }
    }
    List<CompletableFuture<Void>> helpers = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, runs.size()); i++) {
      String name = "fedevs-replications-" + i;
      helpers.add(CompletableFuture.runAsync(this::work, task -> new Thread(task, name).start()));
    }
    work();
    helpers.forEach(CompletableFuture::join);
    List<Replications> all = new ArrayList<>();
    int first = 0;
    for (Experiment experiment : experiments) {
      List<Run> own = runs.subList(first, first + experiment.runs);
      List<RunReport> reports = own.stream().map(Run::reportOrThrow).toList();
      all.add(new Replications(reports, own.stream().mapToDouble(Run::buildSeconds).sum()));
      first += experiment.runs;
    }
    return all;
  }

  /** Finds a bad value in a sweep's last row before the first row has run. */
  private void refuseMistakes() {
    if (runs.size() > 1 && experiments.stream().anyMatch(e -> e.options.trace().isPresent())) {
      throw new BadInputException("", "a trace holds one run; trace a replication by its seed");
    }
    experiments.stream().skip(1).forEach(experiment -> Simulation.check(experiment.newModel()));
  }

  private void work() {
    for (int i = next.getAndIncrement(); i < runs.size(); i = next.getAndIncrement()) {
      Run run = runs.get(i);
      try {
        run.carryOut();
      } catch (RuntimeException | Error e) {
        run.failure = e;
        next.set(runs.size());
      }
    }
  }

  private synchronized void advance(Run run, double share) {
    long steps = (long) (share * STEPS_PER_RUN);
    doneSteps += steps - run.steps;
    run.steps = steps;
    progress.accept(doneSteps / (allRuns * STEPS_PER_RUN));
  }

  /** SplitMix64's finaliser, so that neighbouring seeds share no replication. */
  private static long seed(long first, int number) {
    if (number == 0) {
      return first;
    }
    long bits = first * 0xd1342543de82ef95L + number * 0x9e3779b97f4a7c15L;
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return (bits ^ (bits >>> 31)) >>> (Long.SIZE - SEED_BITS);
  }

  private final class Run implements Supplier<Coupled> {
    private final Experiment experiment;
    private final int number;
    private final long seed;
    private long steps;
    private double constructionSeconds;
    private @Nullable RunReport report;
    private @Nullable Throwable failure;

    Run(Experiment experiment, int number) {
      this.experiment = experiment;
      this.number = number;
      seed = seed(experiment.options.seed(), number);
    }

    void carryOut() {
      if (Thread.currentThread().isInterrupted()) {
        throw new RunFailedException("the experiment was interrupted");
      }
      RunOptions options = experiment.options.withSeed(seed).withProgress(s -> advance(this, s));
      report = experiment.runner.run(this, options);
      advance(this, 1);
    }

    @Override
    public Coupled get() {
      long start = System.nanoTime();
      Coupled model = experiment.newModel();
      constructionSeconds = (System.nanoTime() - start) / 1e9;
      return model;
    }

    double buildSeconds() {
      return constructionSeconds + reportOrThrow().buildSeconds();
    }

    /** Runs start in order, so any that never started comes after one that failed. */
    RunReport reportOrThrow() {
      if (report != null) {
        return report;
      } else if (failure instanceof Error error) {
        throw error;
      } else if (failure instanceof RunFailedException failed && runs.size() > 1) {
        StringBuilder which = new StringBuilder("run " + (number + 1) + " (seed " + seed);
        experiment.settings.forEach((key, value) -> which.append(", " + key + "=" + value));
        throw new RunFailedException(which + "): " + failed.getMessage(), failed);
      }
      throw failure instanceof RuntimeException e ? e : new IllegalStateException("never started");
    }
  }
}
