package org.fedevs.internal.value;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The primitives and strings. */
enum Scalar {
  BOOLEAN(Boolean.class, boolean.class),
  BYTE(Byte.class, byte.class),
  SHORT(Short.class, short.class),
  CHAR(Character.class, char.class),
  INT(Integer.class, int.class),
  LONG(Long.class, long.class),
  FLOAT(Float.class, float.class),
  DOUBLE(Double.class, double.class),
  STRING(String.class, String.class);

  final Class<?> boxed;
  private final Class<?> plain;

  Scalar(Class<?> boxed, Class<?> plain) {
    this.boxed = boxed;
    this.plain = plain;
  }

  static @Nullable Scalar of(Class<?> type) {
    for (Scalar scalar : values()) {
      if (scalar.boxed == type || scalar.plain == type) {
        return scalar;
      }
    }
    return null;
  }

  void write(Object value, DataOutput out) throws IOException {
    switch (this) {
      case BOOLEAN -> out.writeBoolean((Boolean) value);
      case BYTE -> out.writeByte((Byte) value);
      case SHORT -> out.writeShort((Short) value);
      case CHAR -> out.writeChar((Character) value);
      case INT -> out.writeInt((Integer) value);
      case LONG -> out.writeLong((Long) value);
      case FLOAT -> out.writeFloat((Float) value);
      case DOUBLE -> out.writeDouble((Double) value);
      case STRING -> Compact.writeString((String) value, out);
    }
  }

  Object read(DataInput in) throws IOException {
    return switch (this) {
      case BOOLEAN -> in.readBoolean();
      case BYTE -> in.readByte();
      case SHORT -> in.readShort();
      case CHAR -> in.readChar();
      case INT -> in.readInt();
      case LONG -> in.readLong();
      case FLOAT -> in.readFloat();
      case DOUBLE -> in.readDouble();
      case STRING -> Compact.readString(in);
    };
  }
}
