package org.fedevs.model;

import java.lang.reflect.Type;

/** An input or output that carries values of one type. Values must be immutable. */
@SuppressWarnings("UnusedTypeParameter") // It types the couplings and observers.
public sealed interface Port<T> permits Input, Output {
  /** The name under which the port was declared. */
  String name();

  /** The owner's path and the port's name, such as {@code client[3].processor.done}. */
  String path();

  /** The type of the port's values. */
  Type type();
}
