package org.fedevs.ted.internal.runtime;

import org.fedevs.error.Problem;
import org.fedevs.error.RunFailedException;

/** A failure at run time, whose message starts with its place in TeD source. */
final class ProcessFailure extends RunFailedException {
  private static final long serialVersionUID = 1L;

  ProcessFailure(Problem problem, Throwable cause) {
    super(problem.toString(), cause);
  }

  ProcessFailure(Problem problem) {
    super(problem.toString());
  }
}
