package org.fedevs.palladio;

import java.util.List;
import java.util.Optional;

/**
 * A monitor that ends the run after a number of completed runs. It is a class of its own because
 * federates must keep in step with any atomic whose class may stop them.
 */
final class StoppingMonitor extends Monitor {
  private static final long DEFAULT_LIMIT = 10_000;

  private final Optional<Long> givenLimit;
  private long limit;

  StoppingMonitor(List<String> names, String prefix, Optional<Long> givenLimit) {
    super(names, prefix);
    this.givenLimit = givenLimit;
  }

  @Override
  protected void initialize() {
    // The end time of an enclosing model lifts the default limit, as one from the user does.
    boolean byDefault =
        !isUntilGiven() && (until() == PalladioModel.DEFAULT_UNTIL || Double.isInfinite(until()));
    limit = givenLimit.orElse(byDefault ? DEFAULT_LIMIT : Long.MAX_VALUE);
  }

  @Override
  protected void external() {
    if (completed.count() >= limit) {
      stop();
    }
  }
}
