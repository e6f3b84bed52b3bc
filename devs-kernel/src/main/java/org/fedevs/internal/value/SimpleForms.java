package org.fedevs.internal.value;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.Optional;
import org.fedevs.value.Codec;
import org.jspecify.annotations.Nullable;

/** The forms that take only a few lines each. */
final class SimpleForms {
  private SimpleForms() {}

  static Form scalar(Scalar scalar) {
    return new Form.OrNull() {
      @Override
      void writePresent(Object value, DataOutput out) throws IOException {
        scalar.write(value, out);
      }

      @Override
      Object readPresent(DataInput in) throws IOException {
        return scalar.read(in);
      }
    };
  }

  static Form constants(Class<?> type) {
    Object[] constants = type.getEnumConstants();
    return new Form() {
      @Override
      @SuppressWarnings("EnumOrdinal") // Both ends run the same model.
      public void write(@Nullable Object value, DataOutput out) throws IOException {
        Compact.writeNumber(value == null ? 0 : ((Enum<?>) value).ordinal() + 1L, out);
      }

      @Override
      public @Nullable Object read(DataInput in) throws IOException {
        int number = Compact.readBelow(constants.length + 1, in);
        return number == 0 ? null : constants[number - 1];
      }
    };
  }

  static Form optional(Form content) {
    return new Form.OrNull() {
      @Override
      void writePresent(Object value, DataOutput out) throws IOException {
        content.write(((Optional<?>) value).orElse(null), out);
      }

      @Override
      Object readPresent(DataInput in) throws IOException {
        return Optional.ofNullable(content.read(in));
      }
    };
  }

  @SuppressWarnings("unchecked") // The codec was registered for this type or a supertype.
  static Form custom(Class<?> type, Codec<?> codec) {
    Codec<Object> untyped = (Codec<Object>) codec;
    return new Form.OrNull() {
      @Override
      void writePresent(Object value, DataOutput out) throws IOException {
        untyped.write(value, out);
      }

      @Override
      Object readPresent(DataInput in) throws IOException {
        return type.cast(untyped.read(in));
      }
    };
  }

  static Form array(Class<?> component, Form element) {
    Scalar primitive = component.isPrimitive() ? Scalar.of(component) : null;
    return new Form.OrNull() {
      @Override
      void writePresent(Object array, DataOutput out) throws IOException {
        int length = Array.getLength(array);
        Compact.writeNumber(length, out);
        if (array instanceof byte[] bytes) {
          out.write(bytes);
          return;
        }
        for (int i = 0; i < length; i++) {
          if (primitive != null) {
            primitive.write(Array.get(array, i), out);
          } else {
            element.write(((Object[]) array)[i], out);
          }
        }
      }

      @Override
      Object readPresent(DataInput in) throws IOException {
        int length = Compact.readLength(in);
        Object array = Array.newInstance(component, 0);
        // The array grows only as fast as its elements really arrive.
        for (int filled = 0; filled < length; ) {
          int capacity = (int) Math.min(length, 2L * filled + Compact.TRUSTED_LENGTH);
          Object larger = Array.newInstance(component, capacity);
          System.arraycopy(array, 0, larger, 0, filled);
          if (larger instanceof byte[] bytes) {
            in.readFully(bytes, filled, capacity - filled);
          } else {
            for (int i = filled; i < capacity; i++) {
              Array.set(larger, i, primitive != null ? primitive.read(in) : element.read(in));
            }
          }
          array = larger;
          filled = capacity;
        }
        return array;
      }
    };
  }

  /** A type with no bytes of its own: only null can pass. */
  static Form unsupported(Class<?> type) {
    return new Form.OrNull() {
      @Override
      void writePresent(Object value, DataOutput out) throws IOException {
        throw new IOException(Forms.needsCodec(value.getClass()));
      }

      @Override
      Object readPresent(DataInput in) throws IOException {
        throw new IOException(Forms.needsCodec(type));
      }
    };
  }
}
