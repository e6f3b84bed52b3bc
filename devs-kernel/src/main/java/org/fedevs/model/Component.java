package org.fedevs.model;

/** An atomic or a coupled model. */
public sealed interface Component permits Atomic, Coupled {
  /** The name that the parent gave this component, such as {@code client[3]}. */
  String name();

  /** The names from below the root down to here, such as {@code client[3].processor}. */
  String path();
}
