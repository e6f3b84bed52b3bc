package org.fedevs.federation.internal.partition;

import java.util.Arrays;

/** What a pilot run counted. */
public final class Loads {
  /** By atomic: its transitions and one more, so that idle atomics are spread out too. */
  final long[] ofAtomic;

  /** The simulated time that the counts cover. */
  final double time;

  /** Takes the transitions of each atomic up to a simulated time. */
  public Loads(long[] transitions, double time) {
    ofAtomic = Arrays.stream(transitions).map(count -> count + 1).toArray();
    this.time = time;
  }
}
