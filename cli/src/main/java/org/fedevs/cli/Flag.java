package org.fedevs.cli;

import java.util.function.BiFunction;
import org.fedevs.error.BadInputException;
import org.fedevs.error.Problem;
import org.jspecify.annotations.Nullable;

/** Passes flags' values on to the library, which alone knows what is allowed. */
final class Flag {
  private Flag() {}

  /** The options with a flag's value if it was given; a refusal is made to name the flag. */
  static <O, V> O apply(String name, @Nullable V value, O options, BiFunction<O, V, O> with) {
    try {
      return value == null ? options : with.apply(options, value);
    } catch (BadInputException e) {
      throw new BadInputException(new Problem(name, String.valueOf(e.getMessage())), e);
    }
  }
}
