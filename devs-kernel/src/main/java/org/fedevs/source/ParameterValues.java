package org.fedevs.source;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fedevs.internal.io.Numbers;

/** Reads and writes a parameter's value as a user types it. */
final class ParameterValues {
  private static final Map<Class<?>, Function<String, Object>> READERS =
      Map.ofEntries(
          Map.entry(String.class, text -> text),
          Map.entry(Path.class, Path::of),
          Map.entry(boolean.class, ParameterValues::flag),
          Map.entry(Boolean.class, ParameterValues::flag),
          Map.entry(int.class, Numbers::parseInt),
          Map.entry(Integer.class, Numbers::parseInt),
          Map.entry(long.class, Numbers::parseLong),
          Map.entry(Long.class, Numbers::parseLong),
          Map.entry(float.class, text -> (float) Numbers.parseDouble(text)),
          Map.entry(double.class, Numbers::parseDouble),
          Map.entry(Double.class, Numbers::parseDouble));

  private ParameterValues() {}

  static boolean supports(Class<?> type) {
    return type.isEnum() || READERS.containsKey(type);
  }

  /** Throws {@link IllegalArgumentException}, with a message fit for users, on unreadable text. */
  static Object read(Class<?> type, String text) {
    Function<String, Object> reader = READERS.get(type);
    return reader != null ? reader.apply(text) : constant(type, text.strip());
  }

  static String write(Object value) {
    return value instanceof Double number ? Numbers.format(number) : value.toString();
  }

  private static Object constant(Class<?> type, String text) {
    List<Enum<?>> constants =
        Arrays.stream(type.getEnumConstants()).<Enum<?>>map(c -> (Enum<?>) c).toList();
    Optional<Enum<?>> exact = constants.stream().filter(c -> c.name().equals(text)).findFirst();
    String spelling = text.replace('-', '_');
    List<String> names = constants.stream().map(Object::toString).toList();
    return exact
        .or(() -> constants.stream().filter(c -> c.name().equalsIgnoreCase(spelling)).findFirst())
        .or(() -> constants.stream().filter(c -> c.toString().equalsIgnoreCase(text)).findFirst())
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "'" + text + "' is not one of " + String.join(", ", names)));
  }

  private static boolean flag(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw new IllegalArgumentException("'" + text + "' is neither true nor false");
    };
  }
}
