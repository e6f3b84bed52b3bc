package org.fedevs.cosim.internal.gateway;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.fedevs.cosim.internal.binding.Binding;
import org.fedevs.cosim.internal.binding.Bindings;
import org.fedevs.cosim.internal.encoding.EncodingException;
import org.fedevs.cosim.internal.gateway.Message.Action;
import org.fedevs.error.RunFailedException;
import org.fedevs.internal.io.Numbers;
import org.fedevs.internal.plan.EarlyObserver;
import org.fedevs.internal.tree.PortNode;
import org.fedevs.model.Input;
import org.fedevs.model.Port;
import org.fedevs.run.RunOptions;

/** The model's side of the bindings: turns its output into messages, and messages into input. */
final class Ports {
  /** Puts a value on an input. */
  interface Injector {
    void inject(double time, Input<Object> input, Object value);
  }

  private final Bindings bindings;

  /** Federates that are threads share the observers, but each collects only its own output. */
  private final Map<Thread, List<Message>> output = new ConcurrentHashMap<>();

  Ports(Bindings bindings) {
    this.bindings = bindings;
  }

  /** The options with an observer on each published port. */
  RunOptions observing(RunOptions given) {
    RunOptions options = given;
    for (Binding binding : bindings.published()) {
      options = observe(options, binding.port(), (time, value) -> encode(binding, time, value));
      if (binding.remove().isPresent()) {
        options = observe(options, binding.remove().get(), (t, name) -> removal(binding, t, name));
      }
    }
    return options;
  }

  /** What this thread's atomics have sent since the last call. */
  List<Message> takeOutput() {
    List<Message> sent = output.remove(Thread.currentThread());
    return sent == null ? List.of() : sent;
  }

  @SuppressWarnings("unchecked") // The binding was checked against the port's type.
  void deliver(List<Message> input, Injector injector) {
    for (Message message : input) {
      Binding binding = bindings.all().get(message.binding());
      PortNode port =
          switch (message.action()) {
            case DISCOVER -> binding.discover().orElseThrow();
            case VALUE -> binding.port();
            case REMOVE -> binding.remove().orElseThrow();
          };
      Object value = message.action() == Action.VALUE ? decode(binding, message) : message.object();
      injector.inject(message.time(), (Input<Object>) port, value);
    }
  }

  private RunOptions observe(
      RunOptions options, PortNode port, BiFunction<Double, Object, Message> message) {
    EarlyObserver<Object> observer =
        (time, value) ->
            output
                .computeIfAbsent(Thread.currentThread(), thread -> new ArrayList<>())
                .add(message.apply(time, value));
    return options.withObserver((Port<?>) port, observer);
  }

  private static Message removal(Binding binding, double time, Object name) {
    String object = binding.mapping().hasKey() ? (String) name : binding.instance();
    return new Message(time, binding.number(), Action.REMOVE, object, Map.of());
  }

  private static Message encode(Binding binding, double time, Object value) {
    try {
      String object = binding.mapping().instanceOf(value).orElse(binding.instance());
      return new Message(
          time, binding.number(), Action.VALUE, object, binding.mapping().encode(value));
    } catch (EncodingException e) {
      throw new RunFailedException(at(binding, time) + "cannot send " + e.getMessage(), e);
    }
  }

  private static Object decode(Binding binding, Message message) {
    try {
      return binding.mapping().decode(message.values(), message.object());
    } catch (EncodingException e) {
      String sender =
          message.object().isEmpty() ? "a federate" : "the owner of " + message.object();
      throw new RunFailedException(
          "%s%s sent a bad %s. Does it use this FOM, and this 'dialect'?"
              .formatted(at(binding, message.time()), sender, e.getMessage()),
          e);
    }
  }

  private static String at(Binding binding, double time) {
    return binding.port() + " at time " + Numbers.format(time) + ": ";
  }
}
