package org.fedevs.bench.internal.ring;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.fedevs.internal.io.Numbers;
import org.fedevs.random.RandomStream;
import org.fedevs.source.Parameter;
import org.fedevs.workload.Workloads;

/** The parameters of the {@code tcp-ring} workload. */
record Sizes(
    int routers,
    int nodes,
    int ports,
    double connectRate,
    double dataRate,
    double duration,
    double loss,
    int busyEvery) {
  static final double LEAST_DELAY = 1.0;
  static final double MOST_DELAY = 1.3;

  /** The workload's defaults, with some replaced. */
  static Sizes of(Map<String, String> settings) {
    Map<String, Double> values = new HashMap<>();
    for (Parameter parameter : Workloads.named("tcp-ring").parameters()) {
      values.put(
          parameter.name(),
          Numbers.parseDouble(
              settings.getOrDefault(parameter.name(), parameter.defaultValue().orElseThrow())));
    }
    Function<String, Double> value = name -> requireNonNull(values.get(name));
    return new Sizes(
        value.apply("routers").intValue(),
        value.apply("nodes").intValue(),
        value.apply("ports").intValue(),
        value.apply("connectRate"),
        value.apply("dataRate"),
        value.apply("duration"),
        value.apply("loss"),
        value.apply("busyEvery").intValue());
  }

  /** The delay of one crossing of a link; negative if the packet is lost. */
  double cross(RandomStream random) {
    return loss > 0 && random.bernoulli(loss) ? -1 : random.uniform(LEAST_DELAY, MOST_DELAY);
  }
}
