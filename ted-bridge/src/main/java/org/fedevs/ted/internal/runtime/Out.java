package org.fedevs.ted.internal.runtime;

/** A channel that processes can send on. */
public sealed interface Out<T> permits Channel {
  /** The position in an array of channels; 0 for a channel that is in none. */
  int index();

  /** Sends an event to all that the channel is mapped to. */
  void send(T event);

  /** Sends an event with its own delay, over a mapping with {@code delay at least}. */
  void sendAfter(double delay, T event);

  /** Sends an event to one target of a mapping with {@code one of}. */
  void sendTo(int address, T event);

  /** Sends an event to one target, with its own delay. */
  void sendToAfter(int address, double delay, T event);
}
