package org.fedevs.palladio.extension;

import org.fedevs.palladio.expression.Variables;
import org.fedevs.random.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * One level of a simulated user's stack: an element, its protocol and how far that has come, and
 * context information. Only the interpreter that is called with a step may use it.
 */
public interface Step {
  /** The element being interpreted. */
  Element element();

  /** The simulated time. */
  double now();

  /** The time at which this step was pushed. */
  double startTime();

  /** The model's random stream. */
  RandomStream random();

  /** The variables in scope. */
  Variables variables();

  /** How often the current interpreter was called in this step before now. */
  int visits();

  /** A number that the current interpreter keeps between its calls; 0 at first. */
  int state();

  /** Sets {@link #state()}. */
  void state(int state);

  /** The entry nearest to the top of the stack, or null if there is none or it was removed. */
  <T> @Nullable T find(Key<T> key);

  /** As {@link #find}, for an entry that must be there. */
  <T> T get(Key<T> key);

  /** Sets an entry for this step and those pushed on it, hiding any further down. */
  <T> void put(Key<T> key, T value);

  /** Hides an entry from this step and those pushed on it. */
  void remove(Key<?> key);

  /** Pushes a step and returns it, so that entries can be put in it. Then return New. */
  Step push(Protocol protocol);

  /** Pushes a step that runs the interpreters after the current one. End this step afterwards. */
  Step pushRest();

  /** The step that was pushed last and has finished. It is stale, and kept until the next push. */
  Step finished();

  /** Starts a concurrent user with this step's context, now, and returns its first step. */
  Step fork(Protocol protocol, Runnable whenFinished);

  /** Makes the user wait for a span of time. Return the result, which is In Progress. */
  Progress waitFor(double duration);

  /** What ends the user's wait, after the interpreter has returned In Progress. Run it once. */
  Runnable wakeUp();
}
