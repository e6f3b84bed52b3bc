package org.fedevs.ted.internal.runtime;

/** How large a model may be. */
public final class Limits {
  /** The most entities in a model, and the most elements in an array of channels. */
  public static final int SIZE = 2_000_000;

  /** The most levels of entities within entities. */
  public static final int DEPTH = 200;

  private Limits() {}

  /** Refuses an array that is too large, or of negative size. */
  public static void requireSize(String name, long size) {
    if (size < 0 || size > SIZE) {
      throw new Misuse(
          "'" + name + "' cannot have " + size + " elements; the range is 0 to " + SIZE);
    }
  }
}
