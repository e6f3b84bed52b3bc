package org.fedevs.bench.micro;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.fedevs.Simulation;
import org.fedevs.bench.internal.ring.DirectRing;
import org.fedevs.model.Coupled;
import org.fedevs.run.RunOptions;
import org.fedevs.run.RunReport;
import org.fedevs.workload.Workloads;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The time per transition of the TCP ring as it grows. Read the rows {@code run:transitions}. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class TedScaleBenchmark {
  /** Ten routers have 13 entities for each of their nodes. */
  private static final int ENTITIES_PER_NODE = 130;

  /** By then the first connections carry data. */
  private static final double SETTLED = 20;

  private static final int ENTITY_TIME_PER_CALL = 50_000;

  @Param({"1000", "10000", "100000"})
  public int entities;

  @Param({"ted", "direct"})
  public String written;

  private Simulation simulation;
  private long counted;

  /** The operations by which JMH divides the time. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Work {
    public long transitions;

    @Setup(Level.Iteration)
    public void clear() {
      transitions = 0;
    }

    @TearDown(Level.Invocation)
    public void count(TedScaleBenchmark ring) {
      transitions += ring.newTransitions();
    }
  }

  @Setup
  public void build() {
    Map<String, String> settings =
        Map.of("nodes", Integer.toString(entities / ENTITIES_PER_NODE + 1));
    Coupled ring =
        written.equals("ted")
            ? Workloads.named("tcp-ring").create(settings)
            : new DirectRing(settings);
    simulation = Simulation.start(ring, RunOptions.defaults().withUntil(Double.MAX_VALUE));
    simulation.advanceTo(SETTLED);
    newTransitions();
  }

  @Benchmark
  public void run(Work work) {
    simulation.advanceTo(simulation.now() + (double) ENTITY_TIME_PER_CALL / entities);
  }

  long newTransitions() {
    long before = counted;
    RunReport report = simulation.report();
    counted = report.internalTransitions() + report.externalTransitions();
    return counted - before;
  }
}
