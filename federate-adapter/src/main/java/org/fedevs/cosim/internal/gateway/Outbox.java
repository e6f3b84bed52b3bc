package org.fedevs.cosim.internal.gateway;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.fedevs.cosim.internal.binding.Binding;
import org.fedevs.cosim.internal.binding.Bindings;
import org.fedevs.cosim.internal.gateway.Message.Action;
import org.fedevs.error.RunFailedException;
import org.fedevs.rti.Rti;

/** Holds the model's output until it is due, sends it, and keeps the model's objects. */
final class Outbox {
  /** An object of ours, with all that has been said of it. */
  private record Owned(String name, String className, Map<String, byte[]> values) {}

  private record Update(Owned object, OptionalDouble stamp, Map<String, byte[]> values) {}

  private final Rti rti;
  private final Bindings bindings;
  private final boolean rprTags;
  private final TreeMap<Double, List<Message>> waiting = new TreeMap<>();

  /** By name, or by class for an object that the RTI names. */
  private final Map<String, Owned> objects = new LinkedHashMap<>();

  /** Equal stamps arrive in any order, so an object gets one update per stamp. */
  private final Map<String, Update> unsent = new LinkedHashMap<>();

  long sent;

  Outbox(Rti rti, Bindings bindings) {
    this.rti = rti;
    this.bindings = bindings;
    rprTags = bindings.fom().dataType("RPRUserDefinedTag").isPresent();
  }

  void publish() {
    tag(0);
    for (Binding binding : bindings.published()) {
      if (binding.isObject()) {
        rti.publishObject(binding.className(), binding.mapping().members());
      } else {
        rti.publishInteraction(binding.className());
      }
    }
  }

  void add(List<Message> output) {
    output.forEach(m -> waiting.computeIfAbsent(m.time(), time -> new ArrayList<>()).add(m));
  }

  /** The time of the first message that waits; infinite if none does. */
  double nextTime() {
    return waiting.isEmpty() ? Double.POSITIVE_INFINITY : waiting.firstKey();
  }

  /** Sends all that reaches its port by a time of the model. */
  void sendThrough(double time, DoubleFunction<OptionalDouble> stamps) {
    SortedMap<Double, List<Message>> due = waiting.headMap(time, true);
    for (List<Message> instant : due.values()) {
      // An object's last update and its removal may come from different federates.
      for (Action action : List.of(Action.VALUE, Action.REMOVE)) {
        for (Message message : instant) {
          if (message.action() == action) {
            send(message, stamps.apply(message.time()));
          }
        }
      }
    }
    due.clear();
    sendUpdates();
  }

  /** Answers a federate that asks for an object's values, as one that joins late does. */
  void provide(String name, Set<String> attributes, OptionalDouble stamp) {
    for (Owned object : objects.values()) {
      if (object.name.equals(name)) {
        Map<String, byte[]> values = new HashMap<>(object.values);
        values.keySet().retainAll(attributes);
        update(new Update(object, stamp, values));
      }
    }
  }

  /** Resigning would delete the objects at once, ahead of updates that others have yet to reach. */
  void deleteAll(double stamp) {
    objects.values().forEach(object -> rti.deleteObject(object.name, stamp));
    objects.clear();
  }

  private void send(Message message, OptionalDouble stamp) {
    Binding binding = bindings.all().get(message.binding());
    String key = message.object().isEmpty() ? binding.className() : message.object();
    sent++;
    tag(message.time());
    if (!binding.isObject()) {
      stamp.ifPresentOrElse(
          time -> rti.send(binding.className(), message.values(), time),
          () -> rti.send(binding.className(), message.values()));
    } else if (message.action() == Action.REMOVE) {
      sendUpdates();
      Owned object = objects.remove(key);
      if (object != null) {
        stamp.ifPresentOrElse(
            time -> rti.deleteObject(object.name, Math.nextUp(time)),
            () -> rti.deleteObject(object.name));
      }
    } else {
      Owned object = objects.computeIfAbsent(key, k -> register(binding, message.object()));
      if (!object.className.equals(binding.className())) {
        throw new RunFailedException(
            "%s: the object %s is a %s already".formatted(binding.port(), key, object.className));
      }
      object.values.putAll(message.values());
      Update earlier = unsent.get(key);
      if (earlier != null && !earlier.stamp.equals(stamp)) {
        sendUpdates();
      }
      unsent
          .computeIfAbsent(key, k -> new Update(object, stamp, new HashMap<>()))
          .values
          .putAll(message.values());
      if (stamp.isEmpty()) {
        sendUpdates();
      }
    }
  }

  private Owned register(Binding binding, String name) {
    if (name.isEmpty()) {
      return new Owned(
          rti.registerObject(binding.className()), binding.className(), new HashMap<>());
    }
    rti.registerObject(binding.className(), name);
    return new Owned(name, binding.className(), new HashMap<>());
  }

  private void sendUpdates() {
    unsent.values().forEach(this::update);
    unsent.clear();
  }

  private void update(Update update) {
    if (!update.values.isEmpty()) {
      update.stamp.ifPresentOrElse(
          time -> rti.update(update.object.name, update.values, time),
          () -> rti.update(update.object.name, update.values));
    }
  }

  private void tag(double seconds) {
    if (rprTags) {
      rti.useTag(rprTag(seconds));
    }
  }

  /** A relative DIS timestamp, as text: the time past the hour in 31 bits, then a 0 bit. */
  static byte[] rprTag(double seconds) {
    long units = (long) (seconds % 3600 / 3600 * 0x1p31);
    return "%08X\0".formatted(units << 1).getBytes(US_ASCII);
  }
}
