package org.fedevs.bench.internal.baseline;

import java.util.Map;
import org.fedevs.random.RandomStream;

/** The hold model with no model objects: a winner tree, and a count of what each cell received. */
final class HoldLoop implements HandWritten {
  private final RandomStream[] streams;
  private final WinnerTree deadlines;
  private final long[] received;
  private long firings;

  HoldLoop(Setup setup) {
    streams = setup.streams("cell", setup.count("size"));
    deadlines = new WinnerTree(streams.length);
    received = new long[streams.length];
    for (int cell = 0; cell < streams.length; cell++) {
      deadlines.set(cell, streams[cell].exponential(1));
    }
  }

  @Override
  public void run(double until) {
    while (deadlines.earliest() <= until) {
      step();
    }
  }

  private void step() {
    int cell = deadlines.winner();
    deadlines.set(cell, deadlines.earliest() + streams[cell].exponential(1));
    received[cell + 1 == received.length ? 0 : cell + 1]++;
    firings++;
  }

  @Override
  public Totals totals() {
    long deliveries = 0;
    for (long count : received) {
      deliveries += count;
    }
    return new Totals(firings, deliveries, Map.of("firings", (double) firings));
  }
}
