package org.fedevs.recording;

import java.util.List;
import org.fedevs.internal.tree.InputNode;

/** A line of a recording, with its paths resolved. Atomics are given by number. */
sealed interface Entry {
  /** Which way a value went. */
  enum Way {
    IN,
    OUT,
    /** From outside the model to one of its inputs, on either side of the boundary. */
    OUTSIDE
  }

  /**
   * A value at the time of its arrival.
   *
   * @param imminent the federate's imminent atomics, if the model has Select tables
   */
  record Crossing(
      Way way, int phase, int sender, InputNode input, Object value, List<Integer> imminent)
      implements Entry {}

  /** A step of one of the federate's atomics in Classic DEVS, chosen among the imminent ones. */
  record Step(int atomic, List<Integer> imminent) implements Entry {}
}
