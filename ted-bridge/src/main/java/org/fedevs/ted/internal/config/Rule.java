package org.fedevs.ted.internal.config;

import java.lang.reflect.Type;
import java.util.function.Supplier;
import org.fedevs.error.BadInputException;
import org.fedevs.error.Problem;
import org.jspecify.annotations.Nullable;

/** One assignment: the value that it gives a constant in every entity that it selects. */
public final class Rule {
  /** An assignment as it was written. A loop makes many rules from one. */
  static final class Origin {
    final String place;
    final String target;
    final Conversion conversion;
    final boolean setting;

    Origin(String place, String target, Conversion conversion, boolean setting) {
      this.place = place;
      this.target = target;
      this.conversion = conversion;
      this.setting = setting;
    }
  }

  final Origin origin;
  final int order;
  boolean used;
  private final Supplier<Object> value;
  private @Nullable Type convertedTo;
  private @Nullable Object converted;

  Rule(Origin origin, int order, Supplier<Object> value) {
    this.origin = origin;
    this.order = order;
    this.value = value;
  }

  /** The file and line, or the setting. */
  public String place() {
    return origin.place;
  }

  /** The value as a bare name. */
  public String word() {
    return value.get().toString().strip();
  }

  /**
   * The value as a constant's type. All entities that the rule selects share one object.
   *
   * @throws BadInputException if it does not fit
   */
  public @Nullable Object as(Type type) {
    if (!type.equals(convertedTo)) {
      try {
        converted = origin.conversion.convert(value.get(), type);
      } catch (IllegalArgumentException e) {
        String subject = origin.setting ? "" : origin.target + ": ";
        throw new BadInputException(new Problem(origin.place, subject + e.getMessage()), e);
      }
      convertedTo = type;
    }
    return converted;
  }

  boolean outranks(Rule other) {
    return origin.setting == other.origin.setting ? order > other.order : origin.setting;
  }
}
