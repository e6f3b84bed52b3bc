package org.fedevs.rti;

import org.fedevs.error.RunFailedException;

/** Another federate's process has died or cannot be reached, although it has not resigned. */
public final class PeerLostException extends RunFailedException {
  private static final long serialVersionUID = 1L;

  private final String federate;

  /** The loss of a federate, with how it was noticed. */
  public PeerLostException(String federate, String evidence) {
    super("federate " + federate + " is dead or cut off: " + evidence);
    this.federate = federate;
  }

  /** The federate that was lost. */
  public String federate() {
    return federate;
  }
}
