package org.fedevs.internal.record;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What atomics add to one named result. Sums of doubles are kept apart, to be added in order. */
final class Contributions {
  private record Part(int atomic, double sum) {}

  private final boolean mean;
  private final List<Part> parts = new ArrayList<>();
  private long count;

  /** Where the name was first declared: the atomic's number, then the member's position. */
  private long origin;

  Contributions(boolean mean, long origin) {
    this.mean = mean;
    this.origin = origin;
  }

  long origin() {
    return origin;
  }

  void count(long amount) {
    count += amount;
  }

  void add(int atomic, double sum) {
    parts.add(new Part(atomic, sum));
  }

  void addAll(Contributions other) {
    parts.addAll(other.parts);
    count += other.count;
    origin = Math.min(origin, other.origin);
  }

  Contributions emptyCopy() {
    return new Contributions(mean, origin);
  }

  double value() {
    parts.sort((first, second) -> Integer.compare(first.atomic, second.atomic));
    double sum = 0;
    for (Part part : parts) {
      sum += part.sum;
    }
    return mean ? sum / count : sum + (double) count;
  }

  void write(DataOutput out) throws IOException {
    out.writeBoolean(mean);
    out.writeLong(origin);
    out.writeLong(count);
    out.writeInt(parts.size());
    for (Part part : parts) {
      out.writeInt(part.atomic);
      out.writeDouble(part.sum);
    }
  }

  static Contributions read(DataInput in) throws IOException {
    Contributions read = new Contributions(in.readBoolean(), in.readLong());
    read.count = in.readLong();
    for (int left = in.readInt(); left > 0; left--) {
      read.add(in.readInt(), in.readDouble());
    }
    return read;
  }
}
