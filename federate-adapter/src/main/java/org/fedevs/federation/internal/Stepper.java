package org.fedevs.federation.internal;

import org.fedevs.model.Component;
import org.fedevs.model.Input;
import org.fedevs.rti.Rti;

/** A federated model's step API, as one of its federates sees it. For that federate's thread. */
public interface Stepper {
  /** The joined connection. Take its callbacks through {@link #poll}, never by evoking. */
  Rti rti();

  /** This federate's name. */
  String federate();

  /** Whether this federate runs the component, or the first atomic in it. */
  boolean owns(Component component);

  /** The time that the last {@link #advanceTo} reached; at first 0. */
  double now();

  /** The end time of the run; infinite if it has none. */
  double until();

  /**
   * The earliest pending time in any federate when the last {@link #advanceTo} returned, lowered by
   * what this federate has injected since; infinite if nothing is pending.
   */
  double nextEventTime();

  /** Has a value arrive at an input, at a time not before {@link #now}. */
  <T> void inject(double time, Input<T> input, T value);

  /**
   * Runs all events up to and including a time. Every federate makes the same number of calls, and
   * each call goes to the least time that any of them asked for.
   *
   * @return the time reached, which is the same in every federate
   */
  double advanceTo(double time);

  /** Whether a component's {@code stop()} has taken effect. All federates see it at once. */
  boolean stopped();

  /**
   * Delivers one callback, waiting at most about as long as the timeout. Throws if another federate
   * has failed.
   *
   * @return whether a callback was delivered
   */
  boolean poll(long timeoutNanos);
}
