package org.fedevs.ted.internal.config;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.fedevs.error.BadInputException;
import org.fedevs.internal.io.Numbers;
import org.fedevs.ted.internal.syntax.ConfigParser;
import org.fedevs.ted.internal.syntax.Parsing;
import org.jspecify.annotations.Nullable;

/**
 * Turns a value of a configuration into a constant's type. Methods throw {@link
 * IllegalArgumentException}, with a message fit for users, if it does not fit.
 */
public final class Conversion {
  private static final Map<Class<?>, Function<String, Object>> NUMBERS =
      Map.of(
          Integer.class,
          Numbers::parseInt,
          Long.class,
          Numbers::parseLong,
          Double.class,
          Numbers::parseDouble,
          Float.class,
          text -> (float) Numbers.parseDouble(text),
          Short.class,
          text -> Short.valueOf(Long.toString(Numbers.parseLong(text))),
          Byte.class,
          text -> Byte.valueOf(Long.toString(Numbers.parseLong(text))));

  private final Path folder;

  /** Takes the folder against which a relative path resolves. */
  Conversion(Path folder) {
    this.folder = folder;
  }

  /** The class of a type's values: a wrapper for a primitive, and without type arguments. */
  public static Class<?> classOf(Type type) {
    if (type instanceof ParameterizedType generic) {
      return classOf(generic.getRawType());
    }
    return type instanceof Class<?> plain
        ? MethodType.methodType(plain).wrap().returnType()
        : Object.class;
  }

  /** Whether a configuration can write a value of a type. */
  public static boolean supports(Class<?> type) {
    Class<?> boxed = classOf(type);
    return isSimple(boxed)
        || type.isArray()
        || type.isRecord()
        || List.of(List.class, Set.class, Map.class).contains(type);
  }

  /** A value that Java code has worked out: only numbers are converted, and only without loss. */
  public static @Nullable Object fromJava(@Nullable Object value, Class<?> type) {
    if (value == null ? !type.isPrimitive() : classOf(type).isInstance(value)) {
      return value;
    } else if (value instanceof Number && NUMBERS.containsKey(classOf(type))) {
      return requireNonNull(NUMBERS.get(classOf(type))).apply(value.toString());
    }
    throw new IllegalArgumentException(
        "expected "
            + type.getSimpleName()
            + ", not "
            + (value == null ? "null" : value.getClass().getSimpleName()));
  }

  @Nullable Object convert(Object value, Type type) {
    Class<?> target = classOf(type);
    if (value instanceof Values.Typed typed) {
      return isSimple(target)
          ? read(typed.text(), target)
          : convert(parse(typed.text(), target), type);
    } else if (NUMBERS.containsKey(target)
        && (value instanceof Number || value.equals(new Values.Word("inf")))) {
      return read(
          value instanceof Double number ? Numbers.format(number) : value.toString(), target);
    } else if (target.isEnum() && (value instanceof Values.Word || value instanceof String)) {
      return read(value.toString(), target);
    } else if (value instanceof String text
        && (target == Path.class || target == Character.class)) {
      return read(text, target);
    } else if (value instanceof List<?> elements
        && (target.isArray() || target == List.class || target == Set.class)) {
      return sequence(elements, type, target);
    } else if (value instanceof Map<?, ?> entries && target == Map.class) {
      Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
      Type keyType = argument(type, 0);
      entries.forEach(
          (key, entry) ->
              map.put(
                  convert(keyType == String.class ? key.toString() : key, keyType),
                  convert(entry, argument(type, 1))));
      return Collections.unmodifiableMap(map);
    } else if (value instanceof Map<?, ?> entries && target.isRecord()) {
      return record(entries, target);
    } else if (target.isInstance(value) && !(value instanceof Values.Word)) {
      return value;
    }
    throw new IllegalArgumentException(
        "expected " + wanted(target) + ", not " + Values.describe(value));
  }

  private static boolean isSimple(Class<?> type) {
    return NUMBERS.containsKey(type)
        || type.isEnum()
        || List.of(Boolean.class, Character.class, String.class, Path.class).contains(type);
  }

  private static String wanted(Class<?> type) {
    if (NUMBERS.containsKey(type)) {
      return "a number";
    } else if (type == String.class || type == Path.class) {
      return "text in quotes";
    } else if (type.isArray() || type == List.class || type == Set.class) {
      return "a list such as [1, 2]";
    } else if (type.isRecord() || type == Map.class) {
      return "a table such as {a: 1, b: 2}";
    }
    return type == Boolean.class ? "true or false" : "a " + type.getSimpleName();
  }

  /** A typed list may leave out its brackets. */
  private static Object parse(String text, Class<?> target) {
    try {
      Evaluator evaluator = new Evaluator(name -> Optional.empty());
      List<Object> values =
          Parsing.configuration("", text, ConfigParser::value).expression().stream()
              .map(evaluator::value)
              .toList();
      boolean whole = values.get(0) instanceof List || target == Map.class || target.isRecord();
      return values.size() == 1 && whole ? values.get(0) : values;
    } catch (BadInputException e) {
      throw new IllegalArgumentException(e.problems().get(0).cause(), e);
    }
  }

  private @Nullable Object read(String text, Class<?> target) {
    if (target == String.class) {
      return text;
    } else if (target == Path.class) {
      return text.isEmpty() ? null : folder.resolve(text.replace('\\', '/'));
    } else if (target == Character.class && text.length() == 1) {
      return text.charAt(0);
    } else if (NUMBERS.containsKey(target)) {
      return NUMBERS.get(target).apply(text);
    } else if (target == Character.class) {
      throw new IllegalArgumentException("expected one character, not '" + text + "'");
    }
    return choice(
        target == Boolean.class ? List.of(true, false) : List.of(target.getEnumConstants()),
        text.strip());
  }

  private static Object choice(List<?> choices, String text) {
    List<String> names =
        choices.stream().map(c -> c instanceof Enum<?> e ? e.name() : c.toString()).toList();
    String name =
        names.contains(text)
            ? text
            : names.stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            "'" + text + "' is not one of " + String.join(", ", names)));
    return choices.get(names.indexOf(name));
  }

  private Object sequence(List<?> elements, Type type, Class<?> target) {
    Type elementType = target.isArray() ? target.getComponentType() : argument(type, 0);
    List<@Nullable Object> converted = new ArrayList<>();
    elements.forEach(element -> converted.add(convert(element, elementType)));
    if (!target.isArray()) {
      return target == List.class
          ? Collections.unmodifiableList(converted)
          : Collections.unmodifiableSet(new LinkedHashSet<>(converted));
    }
    Object array = Array.newInstance(target.getComponentType(), converted.size());
    for (int i = 0; i < converted.size(); i++) {
      Array.set(array, i, converted.get(i));
    }
    return array;
  }

  private Object record(Map<?, ?> entries, Class<?> target) {
    RecordComponent[] fields = target.getRecordComponents();
    List<String> names = Arrays.stream(fields).map(RecordComponent::getName).toList();
    Map<String, Object> given = new HashMap<>();
    entries.forEach((key, value) -> given.put(key.toString(), value));
    if (!given.keySet().equals(Set.copyOf(names))) {
      throw new IllegalArgumentException(
          "a " + target.getSimpleName() + " needs exactly the fields " + String.join(", ", names));
    }
    try {
      Constructor<?> constructor =
          target.getDeclaredConstructor(
              Arrays.stream(fields).map(RecordComponent::getType).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return constructor.newInstance(
          Arrays.stream(fields)
              .map(
                  field ->
                      convert(requireNonNull(given.get(field.getName())), field.getGenericType()))
              .toArray());
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          target.getSimpleName()
              + " refused it: "
              + (e.getCause() == null ? e : e.getCause().getMessage()),
          e);
    }
  }

  private static Type argument(Type type, int position) {
    return type instanceof ParameterizedType generic
        ? generic.getActualTypeArguments()[position]
        : Object.class;
  }
}
