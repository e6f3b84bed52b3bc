package org.fedevs.error;

/** A run began and could not finish. The message says where, at what simulated time, and why. */
public class RunFailedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A failure that the message explains in full. */
  public RunFailedException(String message) {
    super(message);
  }

  /** A failure that another exception caused. */
  public RunFailedException(String message, Throwable cause) {
    super(message, cause);
  }
}
