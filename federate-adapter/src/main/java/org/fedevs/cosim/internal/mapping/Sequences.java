package org.fedevs.cosim.internal.mapping;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fedevs.cosim.internal.encoding.ArrayType;
import org.fedevs.cosim.internal.encoding.EncodingException;
import org.fedevs.cosim.internal.encoding.NumberType;

/**
 * Converters for a FOM's arrays: strings, lists, Java arrays, and records that stand for vectors.
 */
final class Sequences {
  private Sequences() {}

  static boolean canHoldText(ArrayType wire) {
    return wire.element() instanceof NumberType unit && unit.bytes() <= Character.BYTES;
  }

  /** Text in bytes is Latin-1, and in pairs UTF-16. A fixed array is filled up with zeros. */
  static Converter text(ArrayType wire) {
    NumberType unit = (NumberType) wire.element();
    return Converter.of(
        wire,
        value -> {
          String text = (String) value;
          if (wire.holdsBytes() && text.chars().anyMatch(c -> c > 0xFF)) {
            throw new EncodingException("'" + text + "' has characters that " + wire + " lacks");
          }
          String filled = text + "\0".repeat(Math.max(0, wire.fixedLength() - text.length()));
          return wire.holdsBytes()
              ? filled.getBytes(ISO_8859_1)
              : filled.chars().mapToObj(unit::widen).toList();
        },
        value -> {
          StringBuilder text = new StringBuilder();
          if (value instanceof byte[] run) {
            text.append(new String(run, ISO_8859_1));
          } else {
            ((List<?>) value).forEach(item -> text.append((char) (long) (Long) item));
          }
          int zero = wire.fixedLength() < 0 ? -1 : text.indexOf("\0");
          return zero < 0 ? text.toString() : text.substring(0, zero);
        });
  }

  static Converter sequence(Class<?> java, ArrayType wire, Converter element) {
    if (java == byte[].class && wire.holdsBytes()) {
      return Converter.of(wire, run -> ((byte[]) run).clone(), run -> ((byte[]) run).clone());
    }
    return items(
        wire,
        List.of(element),
        value ->
            value instanceof List<?> list
                ? list
                : IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> Array.get(value, i))
                    .toList(),
        items -> java.isArray() ? array(java, items) : Collections.unmodifiableList(items));
  }

  /** A record whose components are a fixed array's elements, in order. */
  static Converter vector(Class<?> record, ArrayType wire, List<Converter> components) {
    var accessors = Arrays.stream(record.getRecordComponents()).map(JavaTypes::accessor).toList();
    Function<Object[], Object> constructor = JavaTypes.constructor(record);
    return items(
        wire,
        components,
        value -> accessors.stream().map(accessor -> accessor.apply(value)).toList(),
        items -> constructor.apply(items.toArray()));
  }

  private static Converter items(
      ArrayType wire,
      List<Converter> inTurn,
      Function<Object, List<?>> split,
      Function<List<Object>, Object> join) {
    return Converter.of(
        wire,
        value -> {
          List<Object> items = new ArrayList<>();
          for (Object item : split.apply(value)) {
            Object given = inTurn.get(items.size() % inTurn.size()).write(item);
            items.add(given == null ? wire.element().zero() : given);
          }
          return wire.holdsBytes() ? packed(items, (NumberType) wire.element()) : items;
        },
        value -> {
          List<Object> items = new ArrayList<>();
          int size = value instanceof byte[] run ? run.length : ((List<?>) value).size();
          for (int i = 0; i < size; i++) {
            Object item =
                value instanceof byte[] run
                    ? (Object) ((NumberType) wire.element()).widen(run[i])
                    : ((List<?>) value).get(i);
            items.add(inTurn.get(i % inTurn.size()).read(item));
          }
          return join.apply(items);
        });
  }

  private static byte[] packed(List<Object> items, NumberType unit) {
    byte[] run = new byte[items.size()];
    for (int i = 0; i < run.length; i++) {
      run[i] = (byte) unit.checked((Long) items.get(i));
    }
    return run;
  }

  private static Object array(Class<?> java, List<Object> items) {
    Object array = Array.newInstance(java.getComponentType(), items.size());
    for (int i = 0; i < items.size(); i++) {
      Array.set(array, i, items.get(i));
    }
    return array;
  }
}
