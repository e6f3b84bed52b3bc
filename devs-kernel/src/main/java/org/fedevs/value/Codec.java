package org.fedevs.value;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * Turns values of one type into bytes and back, so that they can cross federates and enter the
 * digest. Primitives, strings, enums, records, lists, sets and maps need none.
 *
 * <p>Equal values must give equal bytes on every machine. Several threads may call a codec at once.
 */
public interface Codec<T> {
  /** Writes one value. */
  void write(T value, DataOutput out) throws IOException;

  /** Reads one value that {@link #write} wrote. */
  T read(DataInput in) throws IOException;
}
