package org.fedevs.cosim.internal.encoding;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** The growing bytes of one value. */
final class Encoder {
  final Dialect dialect;
  private byte[] bytes = new byte[64];
  private int size;

  Encoder(Dialect dialect) {
    this.dialect = dialect;
  }

  int position() {
    return size;
  }

  /** Pads between parts, in the dialects that do. */
  void align(int boundary) {
    if (dialect != Dialect.PORTICO) {
      padTo(boundary);
    }
  }

  void padTo(int boundary) {
    reserve(-size & (boundary - 1));
  }

  void put(long bits, int length, boolean bigEndian) {
    int start = reserve(length);
    for (int i = 0; i < length; i++) {
      bytes[start + (bigEndian ? length - 1 - i : i)] = (byte) (bits >>> (8 * i));
    }
  }

  void put(byte[] run) {
    int start = reserve(run.length);
    System.arraycopy(run, 0, bytes, start, run.length);
  }

  void putCount(int count) {
    put(count, Integer.BYTES, true);
  }

  void replaceCount(int position, int count) {
    ByteBuffer.wrap(bytes).putInt(position, count);
  }

  byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }

  private int reserve(int length) {
    if (length > WireType.MOST_BYTES - size) {
      throw new EncodingException("the value is larger than the limit of 16 MiB");
    }
    int start = size;
    size += length;
    if (size > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(size, 2 * bytes.length));
    }
    return start;
  }
}
