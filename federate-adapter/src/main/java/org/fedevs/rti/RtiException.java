package org.fedevs.rti;

import org.fedevs.error.RunFailedException;

/** An RTI refused a service or failed. */
public final class RtiException extends RunFailedException {
  private static final long serialVersionUID = 1L;

  /** The causes that callers may want to tell apart. */
  public enum Kind {
    /** Nobody has created the federation. */
    NO_SUCH_FEDERATION,
    /** Another federate or object has the name. */
    NAME_IN_USE,
    /** A FOM module cannot be read. */
    BAD_FOM,
    /** The FOM has no such class or member, or this federate knows no such object or point. */
    NOT_DEFINED,
    /** The class or attribute is not published, or the object is another federate's. */
    NOT_PUBLISHED,
    /** A stamp, a requested time or a lookahead is out of range. */
    INVALID_TIME,
    /** The service is not allowed now, for instance before joining or during an advance. */
    WRONG_STATE,
    /** The thread was interrupted while it waited. Its interrupt flag stays set. */
    INTERRUPTED,
    /** The RTI itself, or the connection to it, failed. */
    FAILED
  }

  private final Kind kind;

  /** A refusal that the message explains in full. */
  public RtiException(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  /** A refusal that another exception reported. */
  public RtiException(Kind kind, String message, Throwable cause) {
    super(message, cause);
    this.kind = kind;
  }

  /** Why the service failed. */
  public Kind kind() {
    return kind;
  }
}
