package org.fedevs.bench.internal.baseline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fedevs.internal.io.Numbers;
import org.fedevs.random.RandomStream;
import org.fedevs.source.Parameter;

/** A workload's parameters, defaults included, and its atomics' random streams. */
final class Setup {
  private final Map<String, String> values = new HashMap<>();
  private final long seed;

  Setup(List<Parameter> parameters, Map<String, String> settings, long seed) {
    this.seed = seed;
    for (Parameter parameter : parameters) {
      parameter.defaultValue().ifPresent(value -> values.put(parameter.name(), value));
    }
    values.putAll(settings);
  }

  String text(String name) {
    return Objects.requireNonNull(values.get(name), name).strip();
  }

  int count(String name) {
    return Numbers.parseInt(text(name));
  }

  double number(String name) {
    return Numbers.parseDouble(text(name));
  }

  RandomStream stream(String path) {
    return RandomStream.of(seed, path);
  }

  /** The streams of {@code name[0]} to {@code name[count - 1]}. */
  RandomStream[] streams(String name, int count) {
    RandomStream[] streams = new RandomStream[count];
    for (int i = 0; i < count; i++) {
      streams[i] = stream(name + "[" + i + "]");
    }
    return streams;
  }
}
