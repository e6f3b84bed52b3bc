package org.fedevs.cosim.internal.encoding;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A basic, simple or enumerated type. Values are {@link Double} or {@link Long}; an unsigned 64-bit
 * value is its bits.
 */
public final class NumberType extends WireType {
  /** What the bits mean. */
  public enum Kind {
    SIGNED,
    UNSIGNED,
    FLOAT
  }

  private final Kind kind;
  private final boolean bigEndian;
  private final boolean logicalTime;
  private final Map<String, List<Long>> enumerators;
  private final Map<Long, String> names = new HashMap<>();

  NumberType(
      String name, Kind kind, int bytes, boolean bigEndian, Map<String, List<Long>> enumerators) {
    super(name, bytes, 1, Ending.KNOWN);
    this.kind = kind;
    this.bigEndian = bigEndian;
    this.enumerators = Collections.unmodifiableMap(new LinkedHashMap<>(enumerators));
    logicalTime = name.equals("HLAfloat64Time") || name.equals("HLAinteger64Time");
    enumerators.forEach((key, values) -> values.forEach(value -> names.putIfAbsent(value, key)));
  }

  NumberType as(String name, Map<String, List<Long>> named) {
    return new NumberType(name, kind, boundary, bigEndian, named);
  }

  /** What the bits mean. */
  public Kind kind() {
    return kind;
  }

  /** The size in bytes. */
  public int bytes() {
    return boundary;
  }

  /** The values of each enumerator, in declared order; empty unless the type is enumerated. */
  public Map<String, List<Long>> enumerators() {
    return enumerators;
  }

  /** The enumerator that has a value. */
  public Optional<String> nameOf(long value) {
    return Optional.ofNullable(names.get(value));
  }

  /** Whether this enumerates just false and true. */
  public boolean isBoolean() {
    return names.size() == 2
        && nameOf(0).orElse("").matches("(?i).*false")
        && nameOf(1).orElse("").matches("(?i).*true");
  }

  @Override
  public Object zero() {
    if (kind == Kind.FLOAT) {
      return 0.0;
    }
    return names.isEmpty() || names.containsKey(0L)
        ? Long.valueOf(0)
        : enumerators.values().iterator().next().get(0);
  }

  @Override
  void write(Object value, Encoder out) {
    if (logicalTime && out.dialect == Dialect.PORTICO) {
      out.putCount(boundary);
    }
    out.put(kind == Kind.FLOAT ? bits((Double) value) : checked((Long) value), boundary, bigEndian);
  }

  private long bits(double value) {
    if (boundary == Double.BYTES) {
      return Double.doubleToLongBits(value);
    }
    if (Double.isFinite(value) && Float.isInfinite((float) value)) {
      throw new EncodingException(value + " is out of the range of " + this);
    }
    return Float.floatToIntBits((float) value);
  }

  /** The same value, once it is known to be in range. */
  public long checked(long value) {
    if (widen(value) != value) {
      throw new EncodingException(value + " is out of the range of " + this);
    }
    return value;
  }

  /** The value that the low bits stand for. */
  public long widen(long bits) {
    int unused = Long.SIZE - 8 * boundary;
    return kind == Kind.SIGNED ? (bits << unused) >> unused : (bits << unused) >>> unused;
  }

  @Override
  Object read(Decoder in) {
    in.countPart();
    if (logicalTime && in.dialect == Dialect.PORTICO && in.count() != boundary) {
      throw new EncodingException("a logical time must have " + boundary + " bytes");
    }
    long bits = in.get(boundary, bigEndian);
    if (kind != Kind.FLOAT) {
      return widen(bits);
    }
    return boundary == Double.BYTES
        ? Double.longBitsToDouble(bits)
        : (double) Float.intBitsToFloat((int) bits);
  }
}
