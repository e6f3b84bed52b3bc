package org.fedevs.bench.internal.baseline;

import java.util.Arrays;
import java.util.Map;
import org.fedevs.random.RandomStream;

/**
 * PHOLD with no model objects. The number of messages never changes, so each has a fixed leaf in a
 * winner tree and a slot that names the relay it is bound for.
 */
final class PholdLoop implements HandWritten {
  private final RandomStream[] streams;
  private final double remote;
  private final double lookahead;
  private final int population;
  private final WinnerTree arrivals;
  private final int[] receivers;

  /** When each relay last fired: messages that reach it in one instant leave in one transition. */
  private final double[] lastFired;

  private long messages;
  private long firings;

  PholdLoop(Setup setup) {
    streams = setup.streams("relay", setup.count("size"));
    remote = setup.number("remote");
    lookahead = setup.number("lookahead");
    population = setup.count("population");
    receivers = new int[Math.multiplyExact(streams.length, population)];
    arrivals = new WinnerTree(receivers.length);
    lastFired = new double[streams.length];
    Arrays.fill(lastFired, -1);
  }

  @Override
  public void run(double until) {
    for (int message = 0; message < receivers.length; message++) {
      send(message, message / population, 0);
    }
    firings = streams.length;
    while (arrivals.earliest() <= until) {
      step();
    }
  }

  private void step() {
    double now = arrivals.earliest();
    int message = arrivals.winner();
    int relay = receivers[message];
    messages++;
    if (lastFired[relay] != now) {
      lastFired[relay] = now;
      firings++;
    }
    send(message, relay, now);
  }

  private void send(int message, int relay, double now) {
    RandomStream random = streams[relay];
    receivers[message] = random.nextDouble() < remote ? random.nextInt(streams.length) : relay;
    arrivals.set(message, now + (lookahead + random.exponential(1)));
  }

  @Override
  public Totals totals() {
    return new Totals(firings, messages, Map.of("messages", (double) messages));
  }
}
