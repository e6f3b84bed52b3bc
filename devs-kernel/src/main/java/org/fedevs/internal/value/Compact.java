package org.fedevs.internal.value;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** Variable-length numbers, and the lengths and strings built on them. */
public final class Compact {
  /** The most that a reader reserves on the word of a length alone. */
  static final int TRUSTED_LENGTH = 256;

  private Compact() {}

  /** Writes a number that is not negative, seven bits a byte. */
  public static void writeNumber(long number, DataOutput out) throws IOException {
    long rest = number;
    while ((rest & ~0x7FL) != 0) {
      out.writeByte((int) rest | 0x80);
      rest >>>= 7;
    }
    out.writeByte((int) rest);
  }

  /** Reads what {@link #writeNumber} wrote. */
  public static long readNumber(DataInput in) throws IOException {
    long number = 0;
    for (int shift = 0; shift < Long.SIZE - 1; shift += 7) {
      int next = in.readByte();
      number |= (long) (next & 0x7F) << shift;
      if (next >= 0) {
        return number;
      }
    }
    throw new IOException("a number is longer than 63 bits");
  }

  /** Reads a number that must lie below a bound. */
  public static int readBelow(int bound, DataInput in) throws IOException {
    long number = readNumber(in);
    if (number >= bound) {
      throw new IOException("expected a number below " + bound + " but found " + number);
    }
    return (int) number;
  }

  /** Reads the number of items that follow, each of which takes at least a byte. */
  public static int readLength(DataInput in) throws IOException {
    long length = readNumber(in);
    int most = in instanceof ByteSource source ? source.remaining() : Integer.MAX_VALUE - 8;
    if (length > most) {
      throw new IOException(
          "the data announces " + length + " items but has room for at most " + most);
    }
    return (int) length;
  }

  /** Writes a string of any length, char by char, so that even a lone surrogate survives. */
  public static void writeString(String text, DataOutput out) throws IOException {
    writeNumber(text.length(), out);
    for (int i = 0; i < text.length(); i++) {
      writeNumber(text.charAt(i), out);
    }
  }

  /** Reads what {@link #writeString} wrote. */
  public static String readString(DataInput in) throws IOException {
    int length = readLength(in);
    StringBuilder text = new StringBuilder(Math.min(length, TRUSTED_LENGTH));
    for (int i = 0; i < length; i++) {
      text.append((char) readBelow(Character.MAX_VALUE + 1, in));
    }
    return text.toString();
  }
}
