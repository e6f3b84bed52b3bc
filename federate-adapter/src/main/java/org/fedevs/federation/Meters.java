package org.fedevs.federation;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.fedevs.federation.internal.protocol.Activity;
import org.fedevs.federation.internal.protocol.Roster;

/**
 * Copies a federate's {@link Activity} into Micrometer meters whenever it is sampled. Counters add
 * up over the runs that share a registry, and gauges show the latest run.
 */
final class Meters implements Consumer<Activity> {
  private static final double SECONDS_PER_NANO = 1e-9;

  private final MeterRegistry registry;
  private final List<Consumer<Activity>> updates = new ArrayList<>();

  Meters(MeterRegistry registry, Roster roster, double lookahead) {
    this.registry = registry;
    Tags own = Tags.of("federate", roster.name());
    count("fedevs.transitions", "", "Transitions made", own, a -> (double) a.transitions());
    count("fedevs.rounds", "", "Exchanges with the peers", own, a -> (double) a.rounds());
    count("fedevs.busy", "seconds", "Wall time at work", own, a -> seconds(a.busy()));
    show("fedevs.simulated.time", "Simulated time reached", own, Activity::simulatedTime);
    show(
        "fedevs.simulated.time.ratio",
        "Simulated time per second of wall time",
        own,
        a -> a.simulatedTime() / seconds(Math.max(1, a.busy() + a.waiting())));
    show("fedevs.queue.depth", "Values that await delivery", own, a -> (double) a.queueDepth());
    show("fedevs.lookahead", "Least delay of what leaves the federate", own, a -> lookahead);
    for (int other = 0; other < roster.size(); other++) {
      int peer = other;
      if (peer != roster.self()) {
        Tags pair = own.and("peer", roster.names().get(peer));
        count("fedevs.messages", "", "Values sent", pair, a -> (double) a.messages(peer));
        count("fedevs.sent", "bytes", "Size of the values sent", pair, a -> (double) a.bytes(peer));
        count(
            "fedevs.waiting",
            "seconds",
            "Wall time spent waiting for the peer",
            pair,
            a -> seconds(a.waitingFor(peer)));
      }
    }
  }

  @Override
  public void accept(Activity activity) {
    updates.forEach(update -> update.accept(activity));
  }

  static double seconds(long nanos) {
    return (double) nanos * SECONDS_PER_NANO;
  }

  private void count(
      String name, String unit, String description, Tags tags, ToDoubleFunction<Activity> total) {
    Counter counter =
        Counter.builder(name)
            .description(description)
            .baseUnit(unit.isEmpty() ? null : unit)
            .tags(tags)
            .register(registry);
    double[] counted = {0};
    updates.add(
        activity -> {
          double now = total.applyAsDouble(activity);
          counter.increment(now - counted[0]);
          counted[0] = now;
        });
  }

  private void show(String name, String description, Tags tags, ToDoubleFunction<Activity> value) {
    // A registry keeps the first gauge of a name, which would go on showing an earlier run.
    registry.find(name).tags(tags).meters().forEach(registry::remove);
    AtomicLong bits = new AtomicLong();
    Gauge.builder(name, () -> Double.longBitsToDouble(bits.get()))
        .description(description)
        .tags(tags)
        .register(registry);
    updates.add(activity -> bits.set(Double.doubleToLongBits(value.applyAsDouble(activity))));
  }
}
