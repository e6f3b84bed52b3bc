package org.fedevs.federation.internal.protocol;

import org.fedevs.error.RunFailedException;

/** The run ends because of another federate, which failed, vanished or stalled. */
public final class PeerFailure extends RunFailedException {
  private static final long serialVersionUID = 1L;

  private final String culprit;
  private final boolean relayed;

  PeerFailure(String culprit, String message, boolean relayed) {
    super(message);
    this.culprit = culprit;
    this.relayed = relayed;
  }

  /** The federate at fault. */
  public String culprit() {
    return culprit;
  }

  /** Whether another federate found the fault and has told everyone. */
  public boolean relayed() {
    return relayed;
  }
}
