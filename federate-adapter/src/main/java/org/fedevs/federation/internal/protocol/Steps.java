package org.fedevs.federation.internal.protocol;

import java.util.Objects;
import org.fedevs.federation.internal.Stepper;
import org.fedevs.federation.internal.partition.Split;
import org.fedevs.federation.internal.partition.Subtree;
import org.fedevs.internal.engine.Engine;
import org.fedevs.internal.io.Numbers;
import org.fedevs.internal.tree.Node;
import org.fedevs.model.Component;
import org.fedevs.model.Input;
import org.fedevs.rti.Rti;

/** Moves a federate through time together with its peers. A plain run is one step to infinity. */
final class Steps implements Stepper {
  private final Rti rti;
  private final Channel channel;
  private final Split split;
  private final Rounds rounds;
  private final Scheme scheme;
  private final Engine engine;
  private double now;
  private long advances;
  private double injected = Double.POSITIVE_INFINITY;

  Steps(Rti rti, Channel channel, Split split, Rounds rounds, Scheme scheme) {
    this.rti = rti;
    this.channel = channel;
    this.split = split;
    this.rounds = rounds;
    this.scheme = scheme;
    engine = rounds.engine;
  }

  @Override
  public Rti rti() {
    return rti;
  }

  @Override
  public String federate() {
    return split.assignment().names().get(rounds.self);
  }

  @Override
  public boolean owns(Component component) {
    int first = Subtree.atomics((Node) component).min().orElse(-1);
    return (first < 0 ? 0 : split.assignment().owner(first)) == rounds.self;
  }

  @Override
  public double now() {
    return now;
  }

  @Override
  public double until() {
    return engine.until();
  }

  @Override
  public double nextEventTime() {
    double next = Math.min(rounds.first.time, injected);
    return next <= engine.endTime() ? next : Double.POSITIVE_INFINITY;
  }

  @Override
  public <T> void inject(double time, Input<T> input, T value) {
    requireNotPast(time);
    if (time == Double.POSITIVE_INFINITY) {
      throw new IllegalArgumentException("a value cannot be injected at an infinite time");
    }
    Objects.requireNonNull(value, "a port cannot carry null");
    if (rounds.batches.witness != null) {
      rounds.batches.witness.injected(time + 0.0, time == now ? advances : 0, input, value);
    }
    engine.inject(time + 0.0, input, value);
    injected = Math.min(injected, time);
  }

  @Override
  public double advanceTo(double time) {
    requireNotPast(time);
    rounds.resume();
    advances++;
    rounds.wish(time);
    injected = Double.POSITIVE_INFINITY;
    scheme.report();
    while (rounds.hasWork()) {
      scheme.advance();
    }
    now = Math.max(now, rounds.reached());
    return now;
  }

  @Override
  public boolean stopped() {
    return engine.stopTime() <= now;
  }

  @Override
  public boolean poll(long timeoutNanos) {
    return channel.poll(timeoutNanos);
  }

  private void requireNotPast(double time) {
    if (!(time >= now)) {
      throw new IllegalArgumentException(
          "time cannot go back from " + Numbers.format(now) + " to " + Numbers.format(time));
    }
  }
}
