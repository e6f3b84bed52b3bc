package org.fedevs.workload;

import java.util.List;
import org.fedevs.model.Addresses;
import org.fedevs.model.Atomic;
import org.fedevs.model.Counter;
import org.fedevs.model.Coupled;
import org.fedevs.model.Input;
import org.fedevs.model.Output;
import org.fedevs.source.ModelSource;
import org.fedevs.source.Param;

/**
 * PHOLD, the standard benchmark of parallel simulation: a fixed population of messages hops among
 * the atomics, each hop taking the lookahead plus an exponential time.
 */
final class Phold extends Coupled {
  static final ModelSource SOURCE =
      ModelSource.of(
          "phold",
          "Messages hop at random among all atomics: measures federation",
          Parameters.class,
          Phold::new);

  record Parameters(
      @Param(value = "1024", min = 1, description = "atomics") int size,
      @Param(value = "16", min = 0, description = "messages that each atomic starts")
          int population,
      @Param(value = "0.25", min = 0, max = 1, description = "share of hops to a random atomic")
          double remote,
      @Param(value = "1", above = 0, description = "least time of a hop") double lookahead) {}

  private static final Integer MESSAGE = 0;

  Phold(Parameters parameters) {
    List<Relay> relays = add("relay", parameters.size(), index -> new Relay(index, parameters));
    Addresses<Integer> everyone = addresses(relays, relay -> relay.in);
    for (Relay relay : relays) {
      couple(relay.out, everyone).delayAtLeast(parameters.lookahead());
    }
    defaultUntil(1000);
  }

  private static final class Relay extends Atomic {
    final Input<Integer> in = input("in", Integer.class, message -> accept());
    final Output<Integer> out = output("out", Integer.class);
    private final Counter messages = counter("messages");
    private final int address;
    private final Parameters parameters;
    private int held;

    Relay(int address, Parameters parameters) {
      this.address = address;
      this.parameters = parameters;
      held = parameters.population();
    }

    @Override
    protected void initialize() {
      holdFor(0);
    }

    private void accept() {
      messages.increment();
      held++;
      holdFor(0);
    }

    @Override
    protected void output() {
      for (int i = 0; i < held; i++) {
        boolean remote = random().bernoulli(parameters.remote());
        int receiver = remote ? random().nextInt(parameters.size()) : address;
        out.sendToAfter(receiver, parameters.lookahead() + random().exponential(1), MESSAGE);
      }
    }

    @Override
    protected void internal() {
      held = 0;
    }
  }
}
