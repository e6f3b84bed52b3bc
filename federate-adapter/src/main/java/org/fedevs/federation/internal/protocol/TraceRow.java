package org.fedevs.federation.internal.protocol;

import java.io.IOException;
import org.fedevs.internal.value.ByteSink;
import org.fedevs.internal.value.ByteSource;

/**
 * A line of one federate's trace, with what it takes to find its place in the single run's.
 *
 * @param order the step in Parallel DEVS, the round in Classic lock-step, and otherwise 0
 */
record TraceRow(double time, long order, Kind kind, int atomic, String line) {
  /** The ordinal is on the wire. */
  enum Kind {
    /** Classic DEVS: the first line of a step. */
    OPENS_STEP,
    /** Any further line of a step. */
    IN_STEP,
    /** Classic DEVS: no line, but the place in a step where another federate takes a value. */
    ELSEWHERE,
    /** Classic DEVS: a line of a delivery that came over a delay or from another federate. */
    LOOSE
  }

  private static final Kind[] KINDS = Kind.values();

  @SuppressWarnings("EnumOrdinal") // The protocol's version covers the order of the kinds.
  void write(ByteSink out) {
    out.writeDouble(time);
    out.writeLong(order);
    out.writeByte(kind.ordinal());
    out.writeInt(atomic);
    Frames.writeText(out, line);
  }

  static TraceRow read(ByteSource in) throws IOException {
    double time = in.readDouble();
    long order = in.readLong();
    int kind = in.readUnsignedByte();
    if (kind >= KINDS.length) {
      throw new IOException("a row of its trace is of the unknown kind " + kind);
    }
    return new TraceRow(time, order, KINDS[kind], in.readInt(), Frames.readText(in));
  }
}
