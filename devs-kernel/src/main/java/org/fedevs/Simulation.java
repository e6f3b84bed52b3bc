package org.fedevs;

import java.util.Objects;
import org.fedevs.internal.engine.Engine;
import org.fedevs.internal.engine.Share;
import org.fedevs.internal.io.Numbers;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.plan.Tap;
import org.fedevs.internal.record.CsvTrace;
import org.fedevs.internal.schedulers.Engines;
import org.fedevs.model.Coupled;
import org.fedevs.model.Input;
import org.fedevs.run.RunOptions;
import org.fedevs.run.RunReport;
import org.jspecify.annotations.Nullable;

/**
 * One run of a model in this thread.
 *
 * <p>{@link #run} goes to the end. To embed a model in another simulator, {@link #start} it and
 * then ask for its {@link #nextEventTime}, {@link #inject} input and {@link #advanceTo} a time, in
 * any order. Any way of stepping gives the history of one whole run. Interrupting the thread ends
 * the run with a {@link org.fedevs.error.RunFailedException}.
 *
 * <p>A model tree holds the state of its run, so each simulation needs a fresh one. Not
 * thread-safe.
 */
public final class Simulation implements AutoCloseable {
  private static final int PROGRESS_STEPS = 200;

  private final Plan plan;
  private final RunOptions options;
  private final @Nullable CsvTrace trace;
  private final Engine engine;
  private final double buildSeconds;
  private long runNanos;
  private double now;
  private boolean failed;
  private boolean closed;

  private Simulation(Coupled model, RunOptions options) {
    long start = System.nanoTime();
    this.options = options;
    plan = Plan.of(model, Tap.of(options));
    trace = options.trace().isPresent() ? new CsvTrace(options.trace().get()) : null;
    try {
      engine = Engines.create(plan, options, Share.whole().withTrace(trace));
    } catch (RuntimeException e) {
      discardTrace();
      throw e;
    }
    buildSeconds = (System.nanoTime() - start) / 1e9;
  }

  /**
   * Throws {@link org.fedevs.error.BadInputException} with all of a model's mistakes, if it has
   * any.
   */
  public static void check(Coupled model) {
    Plan.of(model);
  }

  /** Runs a model to its end with the default options. */
  public static RunReport run(Coupled model) {
    return run(model, RunOptions.defaults());
  }

  /** Runs a model until its end time, a stop, or the moment when all is passive. */
  public static RunReport run(Coupled model, RunOptions options) {
    try (Simulation simulation = start(model, options)) {
      double until = simulation.engine.until();
      if (options.progress().isPresent() && until < Double.POSITIVE_INFINITY) {
        for (int step = 1; step < PROGRESS_STEPS; step++) {
          simulation.advanceTo(until / PROGRESS_STEPS * step);
          options.progress().get().accept((double) step / PROGRESS_STEPS);
        }
      }
      simulation.advanceTo(Double.POSITIVE_INFINITY);
      options.progress().ifPresent(progress -> progress.accept(1));
      return simulation.report();
    }
  }

  /** Checks a model and initialises its atomics. No event has run yet, not even at time 0. */
  public static Simulation start(Coupled model, RunOptions options) {
    Simulation simulation = new Simulation(model, options);
    long start = System.nanoTime();
    try {
      simulation.engine.initialize();
    } catch (RuntimeException | Error e) {
      simulation.failed = true;
      try (simulation) {
        throw e;
      }
    }
    simulation.runNanos = System.nanoTime() - start;
    return simulation;
  }

  /** The time that the run has been advanced to. */
  public double now() {
    return now;
  }

  /** The time of the next event; infinite if there is none before the run's end. */
  public double nextEventTime() {
    requireUsable();
    return engine.nextTime();
  }

  /** Whether a component has stopped the run, and that time has been reached. */
  public boolean stopped() {
    return engine.stopTime() <= now;
  }

  /**
   * Puts a value on any input of the model, at {@link #now()} or later. It arrives as over a
   * delayed coupling: before the internal transitions of that time that have not yet been made.
   */
  public <T> void inject(double time, Input<T> input, T value) {
    requireUsable();
    requireNotPast(time);
    if (time == Double.POSITIVE_INFINITY) {
      throw new IllegalArgumentException("a value cannot be injected at an infinite time");
    }
    engine.inject(time + 0.0, input, Objects.requireNonNull(value, "a port cannot carry null"));
  }

  /** Runs all events up to and including a time, or to the run's end if that comes first. */
  public void advanceTo(double time) {
    requireUsable();
    requireNotPast(time);
    long start = System.nanoTime();
    failed = true;
    engine.runBefore(Math.nextUp(time));
    failed = false;
    runNanos += System.nanoTime() - start;
    double reached = Math.min(time, engine.endTime());
    now = reached < Double.POSITIVE_INFINITY ? reached : Math.max(now, engine.now());
  }

  /** The counts and results up to {@link #now()}. The run can go on afterwards. */
  public RunReport report() {
    requireUsable();
    return engine.outcome(now).report(plan, options, buildSeconds, runNanos / 1e9);
  }

  /** Disposes of the atomics and, unless the run failed, writes the trace. */
  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    try {
      engine.dispose();
      if (trace != null && !failed) {
        trace.commit();
      }
    } finally {
      discardTrace();
    }
  }

  private void discardTrace() {
    if (trace != null) {
      trace.close();
    }
  }

  private void requireNotPast(double time) {
    if (!(time >= now)) {
      throw new IllegalArgumentException(
          "time cannot go back from " + Numbers.format(now) + " to " + Numbers.format(time));
    }
  }

  private void requireUsable() {
    if (closed || failed) {
      throw new IllegalStateException(
          closed ? "the simulation is closed" : "the simulation has failed or is running");
    }
  }
}
