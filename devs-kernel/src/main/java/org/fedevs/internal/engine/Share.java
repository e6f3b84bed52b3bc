package org.fedevs.internal.engine;

import java.util.function.IntPredicate;
import org.fedevs.internal.record.TraceSink;
import org.fedevs.run.RunOptions;
import org.jspecify.annotations.Nullable;

/**
 * An engine's part in a run.
 *
 * @param owns whether the engine runs the atomic with a number
 * @param pilot whether the run only counts transitions, for {@link Engine#transitionsByAtomic}
 * @param trace where the trace goes; the engine never opens the options' file itself
 */
public record Share(
    IntPredicate owns, Boundary boundary, boolean pilot, @Nullable TraceSink trace) {
  /** All atomics. */
  public static Share whole() {
    return of(atomic -> true, Boundary.NOWHERE);
  }

  /** Some atomics. */
  public static Share of(IntPredicate owns, Boundary boundary) {
    return new Share(owns, boundary, false, null);
  }

  /** Whether every event has to be recorded, for a digest, a trace or a pilot's counts. */
  public boolean isRecorded(RunOptions options) {
    return options.digest() || pilot || trace != null;
  }

  /** The same part in a pilot run. */
  public Share asPilot() {
    return new Share(owns, boundary, true, trace);
  }

  /** The same part, traced. */
  public Share withTrace(@Nullable TraceSink sink) {
    return new Share(owns, boundary, pilot, sink);
  }
}
