package org.fedevs.rti;

/** An RTI that federates can connect to. Safe for use by several threads. */
public interface RtiProvider {
  /** The name that reports give for this RTI, such as {@code embedded} or {@code portico}. */
  String name();

  /** Opens a connection for one federate. */
  Rti connect();
}
