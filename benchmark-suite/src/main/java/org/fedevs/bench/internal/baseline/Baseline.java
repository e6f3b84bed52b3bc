package org.fedevs.bench.internal.baseline;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fedevs.workload.Workloads;

/** The registry of hand-written simulators. A workload's first is the one that ratios refer to. */
public final class Baseline {
  private static final List<Baseline> ALL =
      List.of(
          new Baseline("dual-cache", "hand-scan", BaseClassScan::new),
          new Baseline("dual-cache", "hand-class-queue", BaseClassQueue::new),
          new Baseline("dual-cache", "hand-key-queue", KeyQueue::new),
          new Baseline("devstone", "array-loop", DevStoneLoop::new),
          new Baseline("palladio-users", "thread-per-user", ThreadPerUser::new),
          new Baseline("hold", "array-loop", HoldLoop::new),
          new Baseline("phold", "array-loop", PholdLoop::new));

  private final String workload;
  private final String name;
  private final Function<Setup, HandWritten> factory;

  private Baseline(String workload, String name, Function<Setup, HandWritten> factory) {
    this.workload = workload;
    this.name = name;
    this.factory = factory;
  }

  /** The baselines of a workload; none for any other target. */
  public static List<Baseline> of(String workload) {
    return ALL.stream().filter(baseline -> baseline.workload.equals(workload)).toList();
  }

  /** The name under which it contends. */
  public String name() {
    return name;
  }

  /** Builds the simulator for settings that the workload has accepted. */
  public HandWritten build(Map<String, String> settings, long seed) {
    return factory.apply(new Setup(Workloads.named(workload).parameters(), settings, seed));
  }
}
