package org.fedevs.internal.value;

import java.io.DataInput;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads from an array what a {@link ByteSink} wrote, without copying it. Not thread-safe. */
public final class ByteSource implements DataInput {
  private final byte[] bytes;
  private final int end;
  private int position;

  /** Reads a whole array. */
  public ByteSource(byte[] bytes) {
    this(bytes, 0, bytes.length);
  }

  /** Reads part of an array. */
  public ByteSource(byte[] bytes, int offset, int length) {
    this.bytes = bytes;
    this.position = Objects.checkFromIndexSize(offset, length, bytes.length);
    this.end = offset + length;
  }

  /** The number of bytes not yet read. */
  public int remaining() {
    return end - position;
  }

  @Override
  public void readFully(byte[] target) throws EOFException {
    readFully(target, 0, target.length);
  }

  @Override
  public void readFully(byte[] target, int offset, int length) throws EOFException {
    System.arraycopy(bytes, take(length), target, offset, length);
  }

  @Override
  public int skipBytes(int count) {
    int skipped = Math.max(0, Math.min(count, remaining()));
    position += skipped;
    return skipped;
  }

  @Override
  public boolean readBoolean() throws EOFException {
    return readByte() != 0;
  }

  @Override
  public byte readByte() throws EOFException {
    return bytes[take(1)];
  }

  @Override
  public int readUnsignedByte() throws EOFException {
    return readByte() & 0xFF;
  }

  @Override
  public short readShort() throws EOFException {
    return (short) readUnsignedShort();
  }

  @Override
  public int readUnsignedShort() throws EOFException {
    return (readUnsignedByte() << 8) | readUnsignedByte();
  }

  @Override
  public char readChar() throws EOFException {
    return (char) readUnsignedShort();
  }

  @Override
  public int readInt() throws EOFException {
    return (int) ByteSink.INTS.get(bytes, take(Integer.BYTES));
  }

  @Override
  public long readLong() throws EOFException {
    return (long) ByteSink.LONGS.get(bytes, take(Long.BYTES));
  }

  @Override
  public float readFloat() throws EOFException {
    return Float.intBitsToFloat(readInt());
  }

  @Override
  public double readDouble() throws EOFException {
    return Double.longBitsToDouble(readLong());
  }

  @Override
  public @Nullable String readLine() {
    if (position == end) {
      return null;
    }
    StringBuilder line = new StringBuilder();
    while (position < end) {
      char next = (char) (bytes[position++] & 0xFF);
      if (next == '\r' && position < end && bytes[position] == '\n') {
        position++;
      }
      if (next == '\r' || next == '\n') {
        break;
      }
      line.append(next);
    }
    return line.toString();
  }

  @Override
  public String readUTF() throws IOException {
    return DataInputStream.readUTF(this);
  }

  private int take(int count) throws EOFException {
    int at = position;
    if (count > end - at) {
      throw new EOFException(
          "the data is cut short: " + count + " more bytes are needed, " + (end - at) + " remain");
    }
    position = at + count;
    return at;
  }
}
