package org.fedevs.model;

import java.lang.reflect.Type;
import org.fedevs.internal.tree.Node;
import org.fedevs.internal.tree.Outbox;
import org.fedevs.internal.tree.OutputNode;

/** A port through which a component sends values. An atomic sends only in its output function. */
public final class Output<T> extends OutputNode implements Port<T> {
  Output(Node owner, String name, Type type) {
    super(owner, name, type);
  }

  /** Sends a value to every coupled input. */
  public void send(T value) {
    emit(value);
  }

  /** Sends a value with its own delay, over a coupling with {@link Coupling#delayAtLeast}. */
  public void sendAfter(double delay, T value) {
    emit(value, Durations.finite("a delay", delay), Outbox.NO_ADDRESS);
  }

  /** Sends a value to one of the {@link Addresses} that this port is coupled to. */
  public void sendTo(int address, T value) {
    emit(value, Outbox.NO_DELAY, checked(address));
  }

  /** Sends a value to one address, with its own delay. */
  public void sendToAfter(int address, double delay, T value) {
    emit(value, Durations.finite("a delay", delay), checked(address));
  }

  private static int checked(int address) {
    if (address < 0) {
      throw new IllegalArgumentException("an address cannot be negative, but is " + address);
    }
    return address;
  }
}
