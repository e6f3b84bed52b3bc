package org.fedevs.internal.value;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The bytes of one declared type, null included. Each value takes at least one byte. */
interface Form {
  void write(@Nullable Object value, DataOutput out) throws IOException;

  @Nullable Object read(DataInput in) throws IOException;

  /** A form whose values follow a byte that says whether there is one. */
  abstract class OrNull implements Form {
    abstract void writePresent(Object value, DataOutput out) throws IOException;

    abstract Object readPresent(DataInput in) throws IOException;

    @Override
    public final void write(@Nullable Object value, DataOutput out) throws IOException {
      out.writeBoolean(value != null);
      if (value != null) {
        writePresent(value, out);
      }
    }

    @Override
    public final @Nullable Object read(DataInput in) throws IOException {
      return in.readBoolean() ? readPresent(in) : null;
    }
  }
}
