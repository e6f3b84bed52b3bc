package org.fedevs.rti;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * What an RTI tells a federate, always inside {@link Rti#evoke}. Each method does nothing unless it
 * is overridden.
 *
 * <p>A class name is the receiver's most specific subscription that covers the message, spelled as
 * it was in the subscription; members that only subclasses have are left out. A time is present
 * exactly when the message came in timestamp order.
 */
public interface RtiCallbacks {
  /** Another federate has joined, or was there when this one joined. */
  default void federateJoined(String federate) {}

  /** Another federate has resigned, or the RTI has given it up. */
  default void federateLeft(String federate) {}

  /** A synchronisation point was registered and may now be achieved. */
  default void pointAnnounced(String label) {}

  /** Every federate has achieved a synchronisation point. */
  default void pointReached(String label) {}

  /** An interaction has arrived. */
  default void interaction(String className, Map<String, byte[]> parameters, OptionalDouble time) {}

  /** Another federate has an object of a subscribed class. */
  default void discovered(String object, String className) {}

  /** Subscribed attributes of a discovered object have new values. */
  default void reflected(String object, Map<String, byte[]> attributes, OptionalDouble time) {}

  /** A discovered object was deleted. */
  default void removed(String object, OptionalDouble time) {}

  /** Another federate wants these attributes of one of this federate's objects sent again. */
  default void updateRequested(String object, Set<String> attributes) {}

  /** The pending advance is complete. */
  default void granted(double time) {}
}
