package org.fedevs.federation;

import java.util.Optional;
import org.fedevs.error.RunFailedException;
import org.fedevs.run.RunReport;
import org.jspecify.annotations.Nullable;

/** A federated run could not finish. The message names the federate, and where and when. */
public final class FederationFailedException extends RunFailedException {
  private static final long serialVersionUID = 1L;

  private final String federate;
  private final transient @Nullable RunReport partialResults;

  FederationFailedException(
      String federate, String message, Throwable cause, @Nullable RunReport partialResults) {
    super(message, cause);
    this.federate = federate;
    this.partialResults = partialResults;
  }

  /** The federate at fault, as far as the one that reports the failure can tell. */
  public String federate() {
    return federate;
  }

  /**
   * What the reporting federate's own atomics had found when it gave up. Empty if the run had not
   * begun, or if the fault was in one of those atomics.
   */
  public Optional<RunReport> partialResults() {
    return Optional.ofNullable(partialResults);
  }
}
