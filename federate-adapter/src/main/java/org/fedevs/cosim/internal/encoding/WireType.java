package org.fedevs.cosim.internal.encoding;

/**
 * A FOM's data type, resolved and ready to encode. Each subclass says in what plain form it holds
 * values. Immutable.
 */
public abstract sealed class WireType permits NumberType, ArrayType, CompositeType {
  static final int MOST_BYTES = 16 << 20;

  /** Bounds the memory of a decoded value. A run of bytes is one part. */
  static final int MOST_PARTS = 1 << 20;

  /** How a reader finds the end of a value, from best to worst. */
  enum Ending {
    KNOWN,
    /** It runs to the end of the bytes, as a lengthless array does. */
    OPEN,
    /** Something follows a part that is open. */
    AMBIGUOUS;

    Ending followed() {
      return this == KNOWN ? KNOWN : AMBIGUOUS;
    }

    Ending worse(Ending other) {
      return compareTo(other) > 0 ? this : other;
    }
  }

  private final String name;
  final int boundary;

  /** The parts in {@link #zero()}, or in the largest alternative's. */
  final long leastParts;

  final Ending ending;

  WireType(String name, int boundary, long leastParts, Ending ending) {
    this.ending = ending;
    this.name = name;
    this.boundary = boundary;
    this.leastParts = leastParts;
  }

  /** The name in the FOM. */
  public final String name() {
    return name;
  }

  /** False if data follows a lengthless array, whose end only the application can then tell. */
  public final boolean isDecodable() {
    return ending != Ending.AMBIGUOUS;
  }

  /** The value that stands for one that is not given. */
  public abstract Object zero();

  /**
   * The bytes of one attribute or parameter.
   *
   * @throws EncodingException if the value does not fit
   */
  public final byte[] encode(Object value, Dialect dialect) {
    Encoder out = new Encoder(dialect);
    write(value, out);
    return out.toArray();
  }

  /**
   * The value of one attribute or parameter.
   *
   * @throws EncodingException if the bytes are too few, too many or not of this type
   */
  public final Object decode(byte[] bytes, Dialect dialect) {
    Decoder in = new Decoder(bytes, dialect);
    Object value = read(in);
    in.finish(boundary);
    return value;
  }

  abstract void write(Object value, Encoder out);

  abstract Object read(Decoder in);

  @Override
  public final String toString() {
    return name;
  }
}
