package org.fedevs.cosim.internal.encoding;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A position in bytes from a peer. Nothing is allocated before the bytes for it are seen. */
final class Decoder {
  final Dialect dialect;
  private final byte[] bytes;
  private int position;
  private int end;
  private int parts;

  /** Portico 2.1 overestimates the size of a Unicode string, and leaves the rest as zeros. */
  boolean heldUnicode;

  Decoder(byte[] bytes, Dialect dialect) {
    if (bytes.length > WireType.MOST_BYTES) {
      throw new EncodingException(
          "the value has " + bytes.length + " bytes, more than the limit of 16 MiB");
    }
    this.bytes = bytes;
    this.dialect = dialect;
    end = bytes.length;
  }

  int remaining() {
    return end - position;
  }

  /** Skips the padding between parts, in the dialects that have it. */
  void align(int boundary) {
    if (dialect != Dialect.PORTICO) {
      skipTo(boundary);
    }
  }

  /** Encoders differ on padding at the very end, so there it may be missing. */
  void skipTo(int boundary) {
    position = Math.min(end, position + (-position & (boundary - 1)));
  }

  long get(int length, boolean bigEndian) {
    int start = take(length);
    long bits = 0;
    for (int i = 0; i < length; i++) {
      bits |= (bytes[start + (bigEndian ? length - 1 - i : i)] & 0xFFL) << (8 * i);
    }
    return bits;
  }

  byte[] bytes(long length) {
    int start = take(length);
    return Arrays.copyOfRange(bytes, start, position);
  }

  long count() {
    return get(Integer.BYTES, true);
  }

  /** The number of bytes before the next zero. */
  int distanceToZero() {
    for (int i = position; i < end; i++) {
      if (bytes[i] == 0) {
        return i - position;
      }
    }
    throw new EncodingException("the value ends before the zero that ends its text");
  }

  /** Counts one decoded part against the limit. */
  void countPart() {
    if (++parts > WireType.MOST_PARTS) {
      throw new EncodingException(
          "the value has more than the limit of " + WireType.MOST_PARTS + " parts");
    }
  }

  /** Hides all but the next bytes, and returns what {@link #leave} needs. */
  int enter(long length) {
    int outer = end;
    int start = take(length);
    end = position;
    position = start;
    return outer;
  }

  /** Skips what is left of the bytes that {@link #enter} showed. */
  void leave(int outer) {
    position = end;
    end = outer;
  }

  /** Refuses anything after the value but the zeros with which some encoders round it up. */
  void finish(int boundary) {
    int surplus = remaining();
    boolean zeros = IntStream.range(position, end).allMatch(i -> bytes[i] == 0);
    if (!zeros || (surplus >= boundary && !heldUnicode)) {
      throw new EncodingException(
          "the value has " + bytes.length + " bytes, " + surplus + " more than its type needs");
    }
  }

  private int take(long length) {
    if (length > remaining()) {
      throw new EncodingException(
          "the value is cut short: it has %s bytes, but %s more are needed at offset %s"
              .formatted(end, length, position));
    }
    int start = position;
    position += (int) length;
    return start;
  }
}
