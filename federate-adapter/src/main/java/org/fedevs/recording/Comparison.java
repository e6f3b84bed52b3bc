package org.fedevs.recording;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.fedevs.internal.io.Numbers;
import org.fedevs.internal.json.Json;
import org.fedevs.internal.tree.InputNode;

/** Finds the first value that the running side sends otherwise than it did when recorded. */
final class Comparison {
  private record Sent(InputNode input, Object value, ByteBuffer bytes) {}

  private final Values values;
  private final NavigableMap<Double, List<Sent>> live = new TreeMap<>();
  private final NavigableMap<Double, List<Sent>> recorded = new TreeMap<>();
  private Optional<String> departure = Optional.empty();

  Comparison(Values values) {
    this.values = values;
  }

  void live(double time, InputNode input, Object value) {
    add(live, time, input, value);
  }

  void recorded(double time, InputNode input, Object value) {
    add(recorded, time, input, value);
  }

  /** Compares the instants before a time, of which both sides must be complete. */
  void settleBefore(double end) {
    while (departure.isEmpty()) {
      double time = Math.min(first(live), first(recorded));
      if (time >= end) {
        return;
      }
      List<Sent> extra = take(live, time);
      List<Sent> missing = take(recorded, time);
      missing.removeIf(expected -> removeLike(extra, expected));
      if (!extra.isEmpty() || !missing.isEmpty()) {
        departure =
            Optional.of(
                "at time %s the model sent %s, where the recording has %s; what is replayed does not react"
                    .formatted(Numbers.format(time), describe(extra), describe(missing)));
      }
    }
  }

  Optional<String> departure() {
    return departure;
  }

  private void add(
      NavigableMap<Double, List<Sent>> side, double time, InputNode input, Object value) {
    if (departure.isEmpty()) {
      Sent sent = new Sent(input, value, ByteBuffer.wrap(values.bytes(input, value)));
      side.computeIfAbsent(time, key -> new ArrayList<>()).add(sent);
    }
  }

  private static boolean removeLike(List<Sent> candidates, Sent wanted) {
    for (int i = 0; i < candidates.size(); i++) {
      Sent candidate = candidates.get(i);
      if (candidate.input().equals(wanted.input()) && candidate.bytes().equals(wanted.bytes())) {
        candidates.remove(i);
        return true;
      }
    }
    return false;
  }

  private static double first(NavigableMap<Double, List<Sent>> side) {
    return side.isEmpty() ? Double.POSITIVE_INFINITY : side.firstKey();
  }

  private static List<Sent> take(NavigableMap<Double, List<Sent>> side, double time) {
    List<Sent> instant = side.remove(time);
    return instant == null ? new ArrayList<>() : instant;
  }

  private static String describe(List<Sent> sent) {
    return sent.isEmpty()
        ? "nothing"
        : Json.quote(sent.get(0).value().toString()) + " to " + sent.get(0).input();
  }
}
