package org.fedevs.bench.internal.baseline;

import java.util.Map;
import org.fedevs.random.RandomStream;

/**
 * The dual cache, flat and wired by hand: each part calls its receiver directly, and a query is a
 * bare {@code double}. Subclasses add an event set and a way to call the imminent part. A part's
 * key is its place in Select's order.
 */
abstract class DualCacheParts implements HandWritten {
  static final int PARTS_PER_CLIENT = 4;

  final Part[] parts;
  final Generator[] generators;
  final ClientProcessor[] processors;
  final ExactSwitch[] exactSwitches;
  final ExtendedSwitch[] extendedSwitches;
  final ProxyProcessor precomputed;
  final ProxyProcessor raw;
  long firings;
  private long responses;
  private double responseTimes;

  DualCacheParts(Setup setup) {
    int clients = setup.count("clients");
    int proxy = clients * PARTS_PER_CLIENT;
    parts = new Part[proxy + 2];
    generators = new Generator[clients];
    processors = new ClientProcessor[clients];
    exactSwitches = new ExactSwitch[clients];
    extendedSwitches = new ExtendedSwitch[clients];
    precomputed =
        new ProxyProcessor(
            proxy, setup.stream("proxy.precomputedServer"), setup.number("precomputedRate"));
    raw = new ProxyProcessor(proxy + 1, setup.stream("proxy.rawServer"), setup.number("rawRate"));
    for (int i = 0; i < clients; i++) {
      int key = i * PARTS_PER_CLIENT;
      String client = "client[" + i + "].";
      extendedSwitches[i] = new ExtendedSwitch(key + 3, setup, client);
      exactSwitches[i] = new ExactSwitch(key + 2, setup, client, extendedSwitches[i]);
      processors[i] = new ClientProcessor(key + 1, setup, client, exactSwitches[i]);
      generators[i] = new Generator(key, setup, client, processors[i]);
    }
  }

  /** Gives a deadline to a part that has none. No part ever moves a deadline. */
  abstract void schedule(int key, double time);

  final void start() {
    for (Generator generator : generators) {
      generator.awaitNext(0);
    }
  }

  @Override
  public final Totals totals() {
    // Each firing sends one query to one receiver.
    return new Totals(
        firings,
        firings,
        Map.of("responses", (double) responses, "meanResponse", responseTimes / responses));
  }

  private void answer(double now, double birth) {
    responses++;
    responseTimes += now - birth;
  }

  /** The base class: something with a deadline. */
  abstract class Part {
    final int key;
    final RandomStream random;

    Part(int key, RandomStream random) {
      this.key = key;
      this.random = random;
      parts[key] = this;
    }

    /** The output function, the internal transition and the receiver's external transition. */
    abstract void fire(double now);
  }

  final class Generator extends Part {
    private final double meanGap;
    private final ClientProcessor processor;

    Generator(int key, Setup setup, String client, ClientProcessor processor) {
      super(key, setup.stream(client + "generator"));
      this.meanGap = 1 / setup.number("rate");
      this.processor = processor;
    }

    void awaitNext(double now) {
      schedule(key, now + random.exponential(meanGap));
    }

    @Override
    void fire(double now) {
      awaitNext(now);
      processor.accept(now, now);
    }
  }

  abstract class Processor extends Part {
    private final Births queries = new Births();
    private final double meanService;

    Processor(int key, RandomStream random, double rate) {
      super(key, random);
      meanService = 1 / rate;
    }

    final void accept(double now, double birth) {
      if (queries.add(birth)) {
        schedule(key, now + random.exponential(meanService));
      }
    }

    final double finish(double now) {
      double birth = queries.remove();
      if (!queries.isEmpty()) {
        schedule(key, now + random.exponential(meanService));
      }
      return birth;
    }
  }

  final class ClientProcessor extends Processor {
    private final ExactSwitch next;

    ClientProcessor(int key, Setup setup, String client, ExactSwitch next) {
      super(key, setup.stream(client + "processor"), setup.number("clientRate"));
      this.next = next;
    }

    @Override
    void fire(double now) {
      next.accept(now, finish(now));
    }
  }

  final class ProxyProcessor extends Processor {
    ProxyProcessor(int key, RandomStream random, double rate) {
      super(key, random, rate);
    }

    @Override
    void fire(double now) {
      answer(now, finish(now));
    }
  }

  abstract class Switch extends Part {
    private final Births queries = new Births();
    private final double hitProbability;

    Switch(int key, RandomStream random, double hitProbability) {
      super(key, random);
      this.hitProbability = hitProbability;
    }

    final void accept(double now, double birth) {
      if (queries.add(birth)) {
        schedule(key, now);
      }
    }

    final double finish(double now) {
      double birth = queries.remove();
      if (!queries.isEmpty()) {
        schedule(key, now);
      }
      return birth;
    }

    final boolean hits() {
      return random.nextDouble() < hitProbability;
    }
  }

  final class ExactSwitch extends Switch {
    private final ExtendedSwitch next;

    ExactSwitch(int key, Setup setup, String client, ExtendedSwitch next) {
      super(key, setup.stream(client + "exact"), setup.number("exactHit"));
      this.next = next;
    }

    @Override
    void fire(double now) {
      double birth = finish(now);
      if (hits()) {
        answer(now, birth);
      } else {
        next.accept(now, birth);
      }
    }
  }

  final class ExtendedSwitch extends Switch {
    ExtendedSwitch(int key, Setup setup, String client) {
      super(key, setup.stream(client + "extended"), setup.number("extendedHit"));
    }

    @Override
    void fire(double now) {
      (hits() ? precomputed : raw).accept(now, finish(now));
    }
  }
}
