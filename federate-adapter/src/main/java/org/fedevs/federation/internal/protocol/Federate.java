package org.fedevs.federation.internal.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fedevs.federation.internal.Driver;
import org.fedevs.federation.internal.partition.Split;
import org.fedevs.internal.engine.Engine;
import org.fedevs.internal.engine.Share;
import org.fedevs.internal.record.CsvTrace;
import org.fedevs.internal.record.Outcome;
import org.fedevs.internal.schedulers.Engines;
import org.fedevs.rti.FomModule;
import org.fedevs.rti.Rti;
import org.fedevs.rti.RtiCallbacks;
import org.fedevs.rti.RtiProvider;
import org.fedevs.run.RunOptions;
import org.jspecify.annotations.Nullable;

/**
 * One federate from joining to resigning: its engine, its connection and the scheme that keeps it
 * in step. The same code runs on every RTI. For one thread and one run.
 */
public final class Federate implements AutoCloseable {
  private final Split split;
  private final Roster roster;
  private final Terms terms;
  private final List<Activity> activities = new ArrayList<>();
  private final Activity activity;
  private final @Nullable CsvTrace traceFile;
  private final @Nullable TraceRecorder trace;
  private final Batches batches;
  private final Engine engine;
  private @Nullable Rti rti;
  private @Nullable Channel channel;
  private boolean running;
  private boolean succeeded;
  private long startNanos;
  private long runNanos;

  /** Builds the engine. The first federate also opens the trace file, if there is to be one. */
  public Federate(Split split, Roster roster, RunOptions options, Terms terms) {
    this.split = split;
    this.roster = roster;
    this.terms = terms;
    int self = roster.self();
    for (int federate = 0; federate < roster.size(); federate++) {
      activities.add(new Activity(roster.size(), terms.samplers().apply(federate)));
    }
    activity = activities.get(self);
    traceFile = self == 0 ? options.trace().map(CsvTrace::new).orElse(null) : null;
    TraceMerger merger =
        traceFile == null ? null : new TraceMerger(split.plan(), roster.size(), traceFile::append);
    trace = options.trace().isEmpty() ? null : new TraceRecorder(split, self, this::step, merger);
    batches = new Batches(split, self, terms.batching(), trace, terms.witness().orElse(null));
    Share share = Share.of(atomic -> split.assignment().owner(atomic) == self, batches);
    try {
      engine = Engines.create(split.plan(), options, share.withTrace(trace));
      if (batches.witness != null) {
        batches.witness.begin(
            split.plan(), options, share.owns(), engine, split.lockStepCause().isPresent());
      }
    } catch (RuntimeException e) {
      if (traceFile != null) {
        traceFile.close();
      }
      throw e;
    }
  }

  /** Joins, runs to the end and swaps results with the peers. */
  public Harvest run(RtiProvider provider) {
    Optional<Driver> driver = terms.driver();
    Rti connection = provider.connect();
    rti = connection;
    Channel joined = join(connection, driver);
    boolean lockStep = split.lockStepCause().isPresent();
    boolean stamped = roster.size() > 1 && !lockStep && driver.isEmpty();
    if (stamped) {
      joined.manageTime(Windows.declaredLookahead(split));
    }
    startNanos = System.nanoTime();
    Rounds rounds = new Rounds(engine, batches, joined, roster, activities, trace);
    Scheme scheme = lockStep ? lockStep(rounds) : new Windows(rounds, split, stamped);
    Steps steps = new Steps(connection, joined, split, rounds, scheme);
    engine.initialize();
    running = true;
    scheme.report();
    if (driver.isPresent()) {
      driver.get().declare(steps);
      rounds.resume();
      scheme.report();
      driver.get().drive(steps);
    } else {
      steps.advanceTo(Double.POSITIVE_INFINITY);
    }
    runNanos = System.nanoTime() - startNanos;
    Outcome outcome = engine.outcome(steps.now());
    running = false;
    engine.dispose();
    activity.finish();
    Harvest harvest = new Harvest(joined, roster, outcome, activities);
    if (traceFile != null) {
      traceFile.commit();
    }
    succeeded = true;
    return harvest;
  }

  /** The wall time from initialising the atomics to the last event in any federate. */
  public long runNanos() {
    return runNanos > 0 || !running ? runNanos : System.nanoTime() - startNanos;
  }

  /** After a failure outside the engine: what this federate's atomics have found so far. */
  public Optional<Outcome> partialOutcome() {
    return running ? Optional.of(engine.outcome(reached())) : Optional.empty();
  }

  /** Tells the peers that the run has failed, if they can be reached. */
  public void abort(String culprit, String message) {
    if (channel != null) {
      channel.abort(culprit, message);
    }
  }

  /** Disposes of the atomics, drops an unfinished trace and resigns. */
  @Override
  public void close() {
    Rti connection = rti;
    try (connection;
        traceFile) {
      engine.dispose();
    } finally {
      if (batches.witness != null) {
        batches.witness.end(succeeded, reached());
      }
    }
  }

  private Channel join(Rti connection, Optional<Driver> driver) {
    List<FomModule> modules = new ArrayList<>(List.of(Frames.MODULE));
    driver.ifPresent(present -> modules.addAll(present.modules()));
    connection.create(terms.federation(), modules);
    connection.join(terms.federation(), roster.name(), modules);
    RtiCallbacks others = driver.map(Driver::callbacks).orElse(new RtiCallbacks() {});
    Channel joined = new Channel(connection, roster, others, activity, terms.stallTimeout());
    joined.gather(terms.facts(), terms.joinTimeout());
    channel = joined;
    return joined;
  }

  private Scheme lockStep(Rounds rounds) {
    return split.plan().parallel()
        ? new ParallelLockStep(rounds)
        : new ClassicLockStep(rounds, split);
  }

  private double reached() {
    return Math.max(engine.now(), activity.simulatedTime());
  }

  private int step() {
    return engine.phase();
  }
}
