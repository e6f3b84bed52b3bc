package org.fedevs.palladio.internal.interpreters;

import org.fedevs.palladio.extension.Key;
import org.fedevs.palladio.extension.Progress;
import org.fedevs.palladio.extension.Protocol;
import org.fedevs.palladio.extension.Step;
import org.fedevs.palladio.internal.architecture.Instance;
import org.fedevs.palladio.internal.architecture.Link;
import org.fedevs.palladio.internal.engine.Frame;
import org.jspecify.annotations.Nullable;

/**
 * A call whose callee and inputs have been worked out.
 *
 * @param callee null if the call leaves the system
 * @param link null if no message is sent
 */
record Call(@Nullable Instance callee, Protocol behaviour, Frame frame, @Nullable Link link) {
  static final Key<Call> KEY = new Key<>("call");

  /** Pushes the callee's behaviour. */
  Progress enter(Step step) {
    Step called = step.push(behaviour);
    if (callee != null) {
      called.put(Key.COMPONENT, callee);
    }
    called.put(Frame.KEY, frame);
    return Progress.NEW;
  }
}
