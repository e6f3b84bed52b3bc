package org.fedevs.internal.plan;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Names things in a message, without letting it grow with the model. */
public final class Listing {
  private static final int MOST = 12;

  private Listing() {}

  /** The first few names, and how many more there are. */
  public static <T> String of(List<T> things, Function<T, String> name) {
    String shown = things.stream().limit(MOST).map(name).collect(Collectors.joining(", "));
    return things.size() <= MOST ? shown : shown + " and " + (things.size() - MOST) + " more";
  }
}
