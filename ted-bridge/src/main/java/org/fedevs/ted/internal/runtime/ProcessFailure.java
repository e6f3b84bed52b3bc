package org.fedevs.ted.internal.runtime;

import org.fedevs.error.Problem;
import org.jspecify.annotations.Nullable;

/** A failure at run time, whose message starts with its place in TeD source. */
final class ProcessFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ProcessFailure(Problem problem, @Nullable Throwable cause) {
    super(problem.toString(), cause, false, false);
  }

  @Override
  @SuppressWarnings("OverrideThrowableToString") // This class's name would only distract the user.
  public String toString() {
    return String.valueOf(getMessage());
  }
}
