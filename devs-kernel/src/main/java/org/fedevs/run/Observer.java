package org.fedevs.run;

/** Sees the values that pass a port. It must not change the model. */
@FunctionalInterface
public interface Observer<T> {
  /** Called for each value, at the simulated time at which it reaches the port. */
  void observe(double time, T value);
}
