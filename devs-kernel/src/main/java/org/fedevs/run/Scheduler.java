package org.fedevs.run;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.fedevs.error.BadInputException;
import org.fedevs.internal.io.Suggestions;

/** The ways to run a model. All give each atomic the same history. */
public enum Scheduler {
  /** The textbook hierarchy of coordinators: slow, plain, and the measure of the others. */
  GENERIC,

  /** Flattened, with routing tables and an indexed heap. */
  QUEUE,

  /** Flattened, scanning all atomics for the earliest. */
  SCAN,

  /** Code generated for the model when it is loaded. The default, and the fastest. */
  SPECIALIZED;

  /** The scheduler with this name, in any case. */
  public static Scheduler named(String name) {
    for (Scheduler scheduler : values()) {
      if (scheduler.name().equalsIgnoreCase(name)) {
        return scheduler;
      }
    }
    List<String> names = Arrays.stream(values()).map(Scheduler::toString).toList();
    throw new BadInputException(
        "", "there is no scheduler '" + name + "'" + Suggestions.hint(name, names));
  }

  /** The name in lower case, as on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
