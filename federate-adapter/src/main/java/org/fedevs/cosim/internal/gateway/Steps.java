package org.fedevs.cosim.internal.gateway;

import java.util.List;

/** A running model as its gateway sees it, whether it is whole or split into federates. */
interface Steps {
  /** The run's end time; infinite if it has none. */
  double until();

  /** The earliest pending time; infinite if there is none. */
  double nextEventTime();

  /** Delivers input, runs all events up to and including a time, and returns the output. */
  List<Message> advanceTo(double time, List<Message> input);

  /** Whether a component has stopped the run. */
  boolean stopped();

  /** Called now and then while the gateway waits. Throws if a part of the model has failed. */
  default void stillWaiting() {}
}
