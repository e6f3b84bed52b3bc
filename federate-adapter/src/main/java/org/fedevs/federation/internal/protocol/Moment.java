package org.fedevs.federation.internal.protocol;

import java.util.stream.Stream;
import org.fedevs.internal.value.ByteSink;

/** The least of some times, with the step of Parallel DEVS within that instant. Mutable. */
final class Moment {
  double time = Double.POSITIVE_INFINITY;
  int step;

  static Moment[] array(int length) {
    return Stream.generate(Moment::new).limit(length).toArray(Moment[]::new);
  }

  void clear() {
    time = Double.POSITIVE_INFINITY;
    step = 0;
  }

  void lower(Moment other) {
    lower(other.time, other.step);
  }

  void lower(double otherTime, int otherStep) {
    if (isAfter(otherTime, otherStep)) {
      time = otherTime;
      step = otherStep;
    }
  }

  boolean isAfter(double otherTime, int otherStep) {
    return time > otherTime || (time == otherTime && step > otherStep);
  }

  void write(ByteSink out) {
    out.writeDouble(time);
    out.writeInt(step);
  }
}
