package org.fedevs.value;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;

/** Names a generic type for a port, as in {@code new TypeToken<List<Job>>() {}}. */
@SuppressWarnings("UnusedTypeParameter") // Read by reflection.
public abstract class TypeToken<T> {
  private final Type type;

  /** Captures the type argument of the anonymous subclass. */
  protected TypeToken() {
    if (!(getClass().getGenericSuperclass() instanceof ParameterizedType token)) {
      throw new IllegalStateException("a TypeToken needs a type argument");
    }
    type = token.getActualTypeArguments()[0];
  }

  /** The type that was named. */
  public final Type type() {
    return type;
  }
}
