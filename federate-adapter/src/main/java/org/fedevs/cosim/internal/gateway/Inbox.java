package org.fedevs.cosim.internal.gateway;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.fedevs.cosim.internal.binding.Binding;
import org.fedevs.cosim.internal.binding.Bindings;
import org.fedevs.cosim.internal.gateway.Message.Action;
import org.fedevs.rti.Rti;

/** Collects what other federates send, and keeps the last known state of their objects. */
final class Inbox {
  /**
   * An RTI delivers equal stamps in any order, so they are ordered by content. What has no stamp
   * comes last, in order of arrival.
   */
  private static final Comparator<Arrival> ORDER =
      Comparator.comparingDouble((Arrival arrival) -> arrival.stamp.orElse(Double.MAX_VALUE))
          .thenComparing((a, b) -> a.stamp.isEmpty() ? 0 : compareContent(a, b));

  /** An object, or the class of an interaction. */
  private static final class Source {
    final String className;
    final String object;
    final Map<String, byte[]> known = new HashMap<>();
    boolean announced;

    Source(String className, String object) {
      this.className = className;
      this.object = object;
    }
  }

  private record Arrival(
      OptionalDouble stamp, Source source, Action action, Map<String, byte[]> values) {}

  private final Rti rti;

  /** For each subscribed class, its own bindings and those of its superclasses. */
  private final Map<String, List<Binding>> receivers = new LinkedHashMap<>();

  private final Map<String, Source> objects = new HashMap<>();
  private final List<Arrival> arrivals = new ArrayList<>();
  long received;

  Inbox(Rti rti, Bindings bindings) {
    this.rti = rti;
    List<Binding> all = bindings.subscribed();
    for (Binding binding : all) {
      receivers.put(
          binding.className(), all.stream().filter(b -> binding.type().isA(b.type())).toList());
    }
  }

  void subscribe() {
    receivers.forEach(
        (className, bound) -> {
          if (bound.get(0).isObject()) {
            rti.subscribeObject(className, attributes(className));
          } else {
            rti.subscribeInteraction(className);
          }
        });
  }

  /** Whether anything is subscribed. */
  boolean listens() {
    return !receivers.isEmpty();
  }

  /** Whether something without a stamp waits, which should not wait for the model's next event. */
  boolean isUrgent() {
    return arrivals.stream().anyMatch(arrival -> arrival.stamp.isEmpty());
  }

  /** The least stamp that waits; infinite if none does. */
  double nextStamp() {
    return arrivals.stream()
        .flatMapToDouble(arrival -> arrival.stamp.stream())
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  void interaction(String className, Map<String, byte[]> parameters, OptionalDouble stamp) {
    arrivals.add(new Arrival(stamp, new Source(className, ""), Action.VALUE, parameters));
  }

  /**
   * Discovery has no stamp. Unless {@code atOnce}, the model is told with the object's first news,
   * whose time does not depend on the network.
   */
  void discovered(String object, String className, boolean atOnce) {
    objects.put(object, new Source(className, object));
    if (atOnce) {
      news(object, Action.DISCOVER, Map.of(), OptionalDouble.empty());
    }
  }

  void askForValues(String object, String className) {
    if (!attributes(className).isEmpty()) {
      rti.requestUpdate(object, attributes(className));
    }
  }

  void news(String object, Action action, Map<String, byte[]> values, OptionalDouble stamp) {
    Source source = action == Action.REMOVE ? objects.remove(object) : objects.get(object);
    if (source != null) {
      arrivals.add(new Arrival(stamp, source, action, values));
    }
  }

  /**
   * What has arrived, as the model's input.
   *
   * @param due which stamps to take; what has none is taken too
   * @param time turns a stamp into the model's time; what has none is given an infinite one
   */
  List<Message> take(DoublePredicate due, DoubleUnaryOperator time) {
    Predicate<Arrival> isDue = arrival -> arrival.stamp.stream().allMatch(due);
    List<Arrival> taken = arrivals.stream().filter(isDue).sorted(ORDER).toList();
    arrivals.removeIf(isDue);
    List<Message> input = new ArrayList<>();
    for (Arrival arrival : taken) {
      Source source = arrival.source;
      double at = time.applyAsDouble(arrival.stamp.orElse(Double.POSITIVE_INFINITY));
      source.known.putAll(arrival.values);
      for (Binding binding : receivers.getOrDefault(source.className, List.of())) {
        if (!source.announced && binding.discover().isPresent()) {
          input.add(new Message(at, binding.number(), Action.DISCOVER, source.object, Map.of()));
        }
        if (concerns(arrival, binding)) {
          Map<String, byte[]> values = Map.copyOf(source.known);
          input.add(new Message(at, binding.number(), arrival.action, source.object, values));
        }
      }
      source.announced = true;
    }
    received += taken.stream().filter(arrival -> arrival.action != Action.DISCOVER).count();

    return input;
  }

  private static boolean concerns(Arrival arrival, Binding binding) {
    return switch (arrival.action) {
      case DISCOVER -> false;
      case VALUE ->
          !binding.isObject()
              || !Collections.disjoint(binding.mapping().members(), arrival.values.keySet());
      case REMOVE -> binding.remove().isPresent();
    };
  }

  private Set<String> attributes(String className) {
    Set<String> all = new HashSet<>();
    receivers.getOrDefault(className, List.of()).forEach(b -> all.addAll(b.mapping().members()));
    return all;
  }

  private static int compareContent(Arrival first, Arrival second) {
    return Comparator.comparing((Arrival arrival) -> arrival.action)
        .thenComparing(arrival -> arrival.source.className)
        .thenComparing(arrival -> arrival.source.object)
        .thenComparing(arrival -> new TreeMap<>(arrival.values).keySet().toString())
        .thenComparing(
            arrival -> new TreeMap<>(arrival.values).values().toArray(byte[][]::new),
            (a, b) -> Arrays.compare(a, b, Arrays::compareUnsigned))
        .compare(first, second);
  }
}
