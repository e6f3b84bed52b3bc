package org.fedevs.ted.internal.build;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.fedevs.model.Addresses;
import org.fedevs.model.Component;
import org.fedevs.model.Coupled;
import org.fedevs.model.Coupling;
import org.fedevs.model.Input;
import org.fedevs.model.Output;
import org.fedevs.model.Port;
import org.fedevs.ted.internal.check.ChannelDeclaration;

/**
 * The coupled model of an entity that has subentities or mappings. javac has checked their types.
 */
final class Composite extends Coupled {
  void addOne(String name, Component child) {
    add(name, child);
  }

  void addArray(String name, List<Component> children) {
    add(name, children.size(), children::get);
  }

  Port<?> newPort(Terminal terminal) {
    String name = terminal.channel.toString();
    return terminal.is(ChannelDeclaration.Kind.IN)
        ? input(name, terminal.channel.$type())
        : output(name, terminal.channel.$type());
  }

  @SuppressWarnings("unchecked")
  Addresses<Object> newAddresses(List<Terminal> targets) {
    return addresses(
        targets.stream().map(target -> (Input<Object>) requireNonNull(target.port)).toList());
  }

  @SuppressWarnings("unchecked")
  Coupling join(Port<?> from, Port<?> to) {
    if (from instanceof Input<?> input) {
      return couple(input, (Input<Object>) to);
    }
    Output<?> output = (Output<?>) from;
    return to instanceof Input
        ? couple(output, (Input<Object>) to)
        : couple(output, (Output<Object>) to);
  }

  Coupling join(Port<?> from, Addresses<Object> to) {
    return from instanceof Input<?> input ? couple(input, to) : couple((Output<?>) from, to);
  }

  void prefer(List<Component> priorities) {
    select(priorities);
  }

  void derive(String name, ToDoubleFunction<Map<String, Double>> value) {
    result(name, value);
  }

  void endAt(double time) {
    defaultUntil(time);
  }
}
