package org.fedevs.ted.internal.runtime;

import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/** Receives an architecture's subentities and mappings. */
public interface Layout {
  /** The index, or size, of what is not an array. */
  long SINGLE = Long.MIN_VALUE;

  /** The index {@code [*]}. */
  long ALL = Long.MAX_VALUE;

  /**
   * One end of a mapping.
   *
   * @param subentity empty for a channel of the entity itself
   * @param channel empty for {@code none}
   */
  record End(
      String place, String subentity, long subentityIndex, String channel, long channelIndex) {}

  /**
   * Builds a subentity or an array of them.
   *
   * @param arguments for each index, the constants that the parent sets: names and values in turn
   */
  void add(String place, String entity, String name, long size, IntFunction<Object[]> arguments);

  /**
   * Maps channels.
   *
   * @param addressed whether the sender picks one of the targets
   * @param perEvent whether the sender gives the delay, of which {@code delay} is then the least
   */
  void map(End from, End to, boolean addressed, double delay, boolean perEvent);

  /** Declares a result that follows from the model's other results. */
  void derive(String name, ToDoubleFunction<Map<String, Double>> value);

  /** Declares the end time of a run that names none. */
  void endAt(double time);
}
