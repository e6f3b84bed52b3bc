package org.fedevs.internal.tree;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What one coupling does to a value.
 *
 * @param delay the constant delay or, if {@code perMessage}, the least that a sender may give
 */
public record Passage(
    @Nullable Function<Object, Object> translation, double delay, boolean perMessage) {
  /** Hands the value on unchanged and at once. */
  public static final Passage PLAIN = new Passage(null, 0, false);
}
