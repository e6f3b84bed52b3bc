package org.fedevs.cosim.internal.mapping;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import org.fedevs.cosim.internal.encoding.EncodingException;
import org.fedevs.cosim.internal.encoding.NumberType;
import org.fedevs.internal.io.Numbers;
import org.fedevs.internal.io.Suggestions;

/** Converters for numbers, truth values and enumerations. */
final class Scalars {
  private Scalars() {}

  /** The converter for a boxed Java type; empty if the two types do not go together. */
  static Optional<Converter> of(Class<?> java, NumberType wire) {
    if (wire.kind() == NumberType.Kind.FLOAT) {
      return java == Double.class || java == Float.class
          ? Optional.of(floating(java, wire))
          : Optional.empty();
    }
    boolean named = !wire.enumerators().isEmpty();
    if (java == Long.class) {
      return Optional.of(Converter.of(wire, value -> value, value -> value));
    } else if (java == Integer.class) {
      return Optional.of(integer(wire, "int", value -> (int) value));
    } else if (java == Short.class) {
      return Optional.of(integer(wire, "short", value -> (short) value));
    } else if (java == Byte.class) {
      return Optional.of(wire.bytes() == 1 ? octet(wire) : integer(wire, "byte", v -> (byte) v));
    } else if (java == Character.class && wire.bytes() <= Character.BYTES) {
      return Optional.of(Converter.of(wire, c -> (long) (Character) c, v -> (char) (long) v));
    } else if (java == Boolean.class && wire.enumerators().size() <= 2) {
      return Optional.of(Converter.of(wire, b -> (Boolean) b ? 1L : 0L, v -> (Long) v != 0));
    } else if (java == String.class && named) {
      return Optional.of(
          Converter.of(
              wire,
              text -> parse((String) text, wire),
              value -> wire.nameOf((Long) value).orElse(value.toString())));
    }
    return java.isEnum() && named ? Optional.of(enumeration(java, wire)) : Optional.empty();
  }

  /** A number, an enumerator's name, or true or false. */
  static Object parse(String text, NumberType wire) {
    List<String> names = List.copyOf(wire.enumerators().keySet());
    int position = Names.find(text, names);
    if (position >= 0) {
      return List.copyOf(wire.enumerators().values()).get(position).get(0);
    } else if (wire.isBoolean() && text.matches("(?i)true|false")) {
      return Boolean.parseBoolean(text) ? 1L : 0L;
    }
    try {
      return wire.kind() == NumberType.Kind.FLOAT
          ? (Object) Numbers.parseDouble(text)
          : (Object) Numbers.parseLong(text);
    } catch (NumberFormatException e) {
      throw new EncodingException(
          "'" + text + "' is no value of " + wire + Suggestions.hint(text, names));
    }
  }

  private static Converter floating(Class<?> java, NumberType wire) {
    return Converter.of(
        wire,
        value -> ((Number) value).doubleValue(),
        value -> java == Float.class ? (Object) ((Double) value).floatValue() : value);
  }

  /** Java has no unsigned byte, so a byte stands for an octet's bits. */
  private static Converter octet(NumberType wire) {
    return Converter.of(wire, bits -> wire.widen((Byte) bits), value -> ((Long) value).byteValue());
  }

  private static Converter integer(NumberType wire, String name, LongFunction<Number> narrow) {
    return Converter.of(
        wire,
        value -> ((Number) value).longValue(),
        value -> {
          Number narrowed = narrow.apply((Long) value);
          if (narrowed.longValue() != (Long) value) {
            throw new EncodingException(value + " does not fit Java's " + name + "; use long");
          }
          return narrowed;
        });
  }

  private static Converter enumeration(Class<?> java, NumberType wire) {
    List<String> names = List.copyOf(wire.enumerators().keySet());
    List<List<Long>> values = List.copyOf(wire.enumerators().values());
    Map<Object, Long> toWire = new HashMap<>();
    Map<Object, Object> fromWire = new HashMap<>();
    Object[] constants = java.getEnumConstants();
    for (Object constant : constants) {
      String name = ((Enum<?>) constant).name();
      int position = Names.find(name, names);
      if (position < 0) {
        throw new MismatchException(
            wire + " has no enumerator '" + name + "'" + Suggestions.hint(name, names));
      }
      toWire.put(constant, values.get(position).get(0));
      values.get(position).forEach(value -> fromWire.putIfAbsent(value, constant));
    }
    return new Converter(
        toWire::get,
        value -> {
          Object constant = fromWire.get(value == null ? wire.zero() : value);
          if (constant == null && value == null && constants.length > 0) {
            return constants[0];
          } else if (constant == null) {
            String name = value == null ? "nothing" : wire.nameOf((Long) value).orElse("" + value);
            throw new EncodingException(
                "the enum %s has no constant for %s; add one, or use a String"
                    .formatted(java.getSimpleName(), name));
          }
          return constant;
        });
  }
}
