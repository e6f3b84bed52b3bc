package org.fedevs.workload;

import java.util.List;
import org.fedevs.model.Atomic;
import org.fedevs.model.Counter;
import org.fedevs.model.Coupled;
import org.fedevs.model.Input;
import org.fedevs.model.Output;
import org.fedevs.source.ModelSource;
import org.fedevs.source.Param;

/**
 * A flat ring of atomics that each fire after an exponential time and tell their neighbour. Every
 * atomic always has a deadline and does next to nothing, so this measures the event set.
 */
final class Hold extends Coupled {
  static final ModelSource SOURCE =
      ModelSource.of(
          "hold",
          "A ring of atomics that fire at random: measures the event set",
          Parameters.class,
          Hold::new);

  record Parameters(
      @Param(value = "1000", min = 2, description = "atomics in the ring") int size) {}

  private static final Integer TOKEN = 0;

  Hold(Parameters parameters) {
    List<Cell> ring = add("cell", parameters.size(), index -> new Cell());
    for (int i = 0; i < ring.size(); i++) {
      couple(ring.get(i).out, ring.get((i + 1) % ring.size()).in);
    }
    defaultUntil(1000);
  }

  private static final class Cell extends Atomic {
    /** Input leaves the deadline as it is. */
    final Input<Integer> in = input("in", Integer.class, token -> {});

    final Output<Integer> out = output("out", Integer.class);
    private final Counter firings = counter("firings");

    @Override
    protected void initialize() {
      holdFor(random().exponential(1));
    }

    @Override
    protected void output() {
      out.send(TOKEN);
    }

    @Override
    protected void internal() {
      firings.increment();
      holdFor(random().exponential(1));
    }
  }
}
