package org.fedevs.federation.internal.protocol;

/** A way for federates to keep in step. */
interface Scheme {
  /** Makes a round in receive order that only tells the peers what is pending here. */
  void report();

  /** Does what the last round has shown to be safe, and makes one or more further rounds. */
  void advance();
}
