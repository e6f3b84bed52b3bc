package org.fedevs.bench.internal.baseline;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * DEVStone with no model objects: the flattened couplings are adjacency arrays, a bag is a count,
 * and each step goes through the list of imminent atomics. The wiring is worked out here afresh, so
 * it also checks the kernel's flattening. Atomic 0 is the seed.
 */
final class DevStoneLoop implements HandWritten {
  private final int[] firstRoute;
  private final int[] routes;
  private final int[] bags;
  private final long[] internals;
  private final long[] externals;
  private final long[] events;
  private int[] imminent;
  private int[] receivers;

  DevStoneLoop(Setup setup) {
    Wiring wiring = new Wiring(setup.text("family"), setup.count("width"), setup.count("depth"));
    int atomics = wiring.atomics;
    int[] from = wiring.senders.build().toArray();
    int[] to = wiring.receivers.build().toArray();
    firstRoute = new int[atomics + 1];
    for (int sender : from) {
      firstRoute[sender + 1]++;
    }
    Arrays.parallelPrefix(firstRoute, Integer::sum);
    routes = new int[from.length];
    int[] free = firstRoute.clone();
    for (int i = 0; i < from.length; i++) {
      routes[free[from[i]]++] = to[i];
    }
    bags = new int[atomics];
    internals = new long[atomics];
    externals = new long[atomics];
    events = new long[atomics];
    imminent = new int[atomics];
    receivers = new int[atomics];
  }

  @Override
  public void run(double until) {
    int count = 1;
    while (count > 0) {
      count = step(count);
    }
  }

  /** Those who receive in one step are the imminent ones of the next. */
  private int step(int count) {
    int[] senders = imminent;
    int[] next = receivers;
    int reached = 0;
    for (int i = 0; i < count; i++) {
      int sender = senders[i];
      internals[sender]++;
      for (int route = firstRoute[sender]; route < firstRoute[sender + 1]; route++) {
        int receiver = routes[route];
        if (bags[receiver]++ == 0) {
          next[reached++] = receiver;
        }
      }
    }
    for (int i = 0; i < reached; i++) {
      int receiver = next[i];
      externals[receiver]++;
      events[receiver] += bags[receiver];
      bags[receiver] = 0;
    }
    imminent = next;
    receivers = senders;
    return reached;
  }

  @Override
  public Totals totals() {
    long internal = Arrays.stream(internals).sum();
    long external = Arrays.stream(externals).sum();
    return new Totals(
        internal,
        external,
        Map.of(
            "atomics",
            bags.length - 1.0,
            "internal",
            internal - 1.0,
            "external",
            (double) external,
            "events",
            (double) Arrays.stream(events).sum()));
  }

  /** The flat couplings of a family, as pairs of atomics' numbers. */
  private static final class Wiring {
    private static final int SEED = 0;

    final IntStream.Builder senders = IntStream.builder();
    final IntStream.Builder receivers = IntStream.builder();
    int atomics = 1;

    Wiring(String family, int width, int depth) {
      int[] feeders = {SEED};
      for (int level = 1; level < depth; level++) {
        switch (family.toUpperCase(Locale.ROOT)) {
          case "LI" -> row(width - 1, false);
          case "HI", "HO" -> row(width - 1, true);
          default -> feeders = triangle(width - 1, feeders);
        }
      }
      couple(SEED, atomics++);
    }

    private void row(int length, boolean chained) {
      for (int i = 0; i < length; i++) {
        couple(SEED, atomics);
        if (chained && i > 0) {
          couple(atomics - 1, atomics);
        }
        atomics++;
      }
    }

    /** One level of HOmod. Returns its first row, which feeds the next level. */
    private int[] triangle(int length, int[] feeders) {
      int[] first = IntStream.range(atomics, atomics + length).toArray();
      atomics += length;
      for (int feeder : feeders) {
        Arrays.stream(first).forEach(receiver -> couple(feeder, receiver));
      }
      for (int size = length; size > 0; size--) {
        int start = atomics;
        atomics += size;
        Arrays.stream(feeders).forEach(feeder -> couple(feeder, start));
        for (int sender = start; sender < atomics; sender++) {
          if (size == length) {
            for (int receiver : first) {
              couple(sender, receiver);
            }
          } else {
            // The row before is one longer, so this is the next atomic along in it.
            couple(sender, sender - size);
          }
        }
      }
      return first;
    }

    private void couple(int sender, int receiver) {
      senders.add(sender);
      receivers.add(receiver);
    }
  }
}
