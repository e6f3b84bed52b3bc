package org.fedevs.rti;

import java.time.Duration;

/** An RTI that federates can connect to. Safe for use by several threads. */
public interface RtiProvider {
  /** The name that reports give for this RTI, such as {@code embedded} or {@code portico}. */
  String name();

  /** Opens a connection for one federate. */
  Rti connect();

  /**
   * Waits, without joining, until a federation sends a message that holds these bytes. Federates
   * use it to take turns on an RTI that fails when several join at once. Any other RTI returns true
   * at once.
   *
   * @return false if no such message came in time
   */
  default boolean overhear(String federation, byte[] content, Duration timeout) {
    return true;
  }
}
