package org.fedevs.legacy;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import org.fedevs.error.RunFailedException;
import org.fedevs.internal.tree.InputNode;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.model.Atomic;
import org.fedevs.model.Input;
import org.fedevs.value.TypeToken;

/**
 * What the three kinds of wrapper share. Extend {@link TimeStepped}, {@link EventDriven} or {@link
 * MainLoop}.
 *
 * <p>Declare inputs with {@link #inlet}, and outputs and results as in any atomic. The wrapper sets
 * the deadline itself. A model is also built to be checked or drawn, and in every process of a
 * federation, so open files and the like in {@link #start()}: it is called only where the simulator
 * really runs, and never in a pilot run.
 */
public abstract sealed class LegacySimulator extends Atomic
    permits TimeStepped, EventDriven, MainLoop {
  /** Lets the conformance check see what arrives. */
  interface InputTap {
    void arrived(String port, double time, Object value);
  }

  private record Arrival(double time, Runnable delivery) {}

  private final Queue<Arrival> arrivals = new ArrayDeque<>();
  private final Set<String> inlets = new HashSet<>();
  private InputTap inputTap = (port, time, value) -> {};
  private boolean started;

  LegacySimulator() {}

  /** Declares an input whose handler is called once the simulator has reached the value's time. */
  protected final <T> Input<T> inlet(String name, Class<T> type, Consumer<? super T> handler) {
    return input(name, type, deferred(name, handler));
  }

  /** Declares an inlet of a generic type. */
  protected final <T> Input<T> inlet(String name, TypeToken<T> type, Consumer<? super T> handler) {
    return input(name, type, deferred(name, handler));
  }

  /** Whether values have arrived that no handler has been given yet. */
  protected final boolean hasInput() {
    return !arrivals.isEmpty();
  }

  /** Prepares the simulator at time 0. Seed it from {@link #random()}. It cannot send yet. */
  protected void start() {}

  /** Frees what {@link #start()} took, whether or not the run succeeded. */
  protected void finish() {}

  @Override
  protected final void initialize() {
    for (InputNode input : Nodes.members(this, InputNode.class)) {
      if (!inlets.contains(input.name())) {
        throw new RunFailedException(
            "'%s' would reach the simulator at the wrong time; declare it with inlet(...)"
                .formatted(input.name()));
      }
    }
    if (!isPilotRun()) {
      started = true;
      start();
    }
    holdUntil(0);
  }

  /** The simulator runs here, where it may send. The kernel calls this once per transition. */
  @Override
  protected final void output() {
    if (started) {
      act();
    }
  }

  @Override
  protected final void internal() {
    holdUntil(nextDeadline(started));
  }

  @Override
  protected final void external() {
    if (hasInput() && wakesOnInput()) {
      holdFor(0);
    }
  }

  @Override
  protected final void confluent() {
    super.confluent();
  }

  @Override
  protected final void dispose() {
    if (started) {
      started = false;
      try {
        halt();
      } finally {
        finish();
      }
    }
  }

  /** Runs the simulator up to the present. */
  abstract void act();

  /** When to act next; the simulator may be asked only if it is {@code running}. */
  abstract double nextDeadline(boolean running);

  abstract boolean wakesOnInput();

  /** Stops whatever the wrapper itself keeps running. */
  void halt() {}

  /** Hands over the values that arrived up to a time, in their order. */
  final void deliverUpTo(double time) {
    while (!arrivals.isEmpty() && arrivals.element().time() <= time) {
      arrivals.remove().delivery().run();
    }
  }

  final void tapInputs(InputTap tap) {
    inputTap = tap;
  }

  private <T> Consumer<T> deferred(String name, Consumer<? super T> handler) {
    inlets.add(name);
    return value -> {
      if (started) {
        inputTap.arrived(name, now(), value);
        arrivals.add(new Arrival(now(), () -> handler.accept(value)));
      }
    };
  }
}
