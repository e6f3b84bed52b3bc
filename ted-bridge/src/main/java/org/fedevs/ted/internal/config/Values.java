package org.fedevs.ted.internal.config;

import java.lang.reflect.Array;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The values of a configuration that are not plain Java. The others are Long, Double, Boolean,
 * String, List and Map.
 */
final class Values {
  private Values() {}

  /** A bare name that stands for itself: an architecture, an enum constant or a record's field. */
  record Word(String name) {
    @Override
    public String toString() {
      return name;
    }
  }

  /** A setting as it was typed, which is read once the constant's type is known. */
  record Typed(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  /** A constant's Java value, as expressions see it. */
  static Object of(Object value) {
    if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
      return ((Number) value).longValue();
    } else if (value instanceof Float number) {
      return number.doubleValue();
    } else if (value instanceof Enum<?> constant) {
      return new Word(constant.name());
    } else if (value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList();
    }
    return value;
  }

  static String describe(Object value) {
    if (value instanceof Word word) {
      return "the unknown name '" + word + "'";
    } else if (value instanceof List || value instanceof Map) {
      return value instanceof List ? "a list" : "a table";
    }
    return value instanceof String ? "the text \"" + value + "\"" : value.toString();
  }
}
