package org.fedevs.cosim.internal.mapping;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.fedevs.cosim.internal.encoding.WireType;
import org.jspecify.annotations.Nullable;

/**
 * Turns values of one Java type into the plain form of a data type and back. Null on the wire's
 * side means that the value is not given.
 */
record Converter(
    Function<Object, @Nullable Object> toWire, Function<@Nullable Object, Object> fromWire) {
  /** A converter that reads a value that is not given as the type's zero. */
  static Converter of(WireType type, UnaryOperator<Object> toWire, UnaryOperator<Object> fromWire) {
    return new Converter(toWire, wire -> fromWire.apply(wire == null ? type.zero() : wire));
  }

  /** A null in a model's value counts as not given. */
  @Nullable Object write(@Nullable Object value) {
    return value == null ? null : toWire.apply(value);
  }

  Object read(@Nullable Object wire) {
    return fromWire.apply(wire);
  }
}
