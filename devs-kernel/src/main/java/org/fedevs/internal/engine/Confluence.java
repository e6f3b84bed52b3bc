package org.fedevs.internal.engine;

import java.util.List;
import org.fedevs.internal.record.History;
import org.fedevs.internal.tree.AtomicNode;
import org.fedevs.internal.tree.Clocks;
import org.fedevs.internal.tree.Hooks;
import org.fedevs.internal.tree.InputNode;
import org.jspecify.annotations.Nullable;

/** The input that waits for atomics which have their own {@code confluent()}. */
public final class Confluence {
  /** A value and the input at which it arrives. */
  public record Arrival(InputNode input, Object value) {}

  private @Nullable AtomicNode atomic;
  private List<Arrival> bag = List.of();

  /** With no transition under way. */
  public Confluence() {}

  /** Calls an atomic's confluent transition, which may {@link #receive} the bag once. */
  public void run(
      AtomicNode imminent, List<Arrival> arrivals, @Nullable History history, double now) {
    if (history != null) {
      arrivals.forEach(arrival -> history.input(now, arrival.input, arrival.value));
      history.external(now, imminent);
    }
    atomic = imminent;
    bag = arrivals;
    Hooks.confluent(imminent);
    atomic = null;
    Clocks.endInternal(imminent, now);
  }

  /** Hands the bag to the handlers, then calls {@code external()}. */
  public void receive(AtomicNode caller, double now) {
    if (caller != atomic) {
      throw misplacedReceive();
    }
    atomic = null;
    for (Arrival arrival : bag) {
      Hooks.handler(arrival.input).accept(arrival.value);
    }
    Hooks.external(caller);
    Clocks.endInternal(caller, now);
  }

  /** The error for a call that has no bag to receive. */
  public static IllegalStateException misplacedReceive() {
    return new IllegalStateException("receive() can be called only once, inside confluent()");
  }
}
