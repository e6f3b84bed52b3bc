package org.fedevs.testing;

import org.fedevs.model.Atomic;
import org.fedevs.model.Bag;
import org.fedevs.model.Counter;
import org.fedevs.model.Input;
import org.fedevs.model.Output;
import org.fedevs.model.Tally;

/**
 * An atomic whose every choice depends on all that it has seen, so that one value out of order
 * changes the rest of its history. Its times are multiples of a half, and so often tie.
 */
class Noise extends Atomic {
  /** What an atomic may do, given how its outputs are coupled. */
  record Manners(int addresses, double leastDelay, boolean ties) {}

  private static final double[] HOLDS = {0, 0, 0.5, 1, 1, 1.5, 2, 3};
  private static final int ZERO_TIME_STEPS = 3;

  final Input<Integer> left = input("left", Integer.class, value -> take(1, value));
  final Input<Integer> right = input("right", Integer.class, value -> take(2, value));
  final Output<Integer> first = output("first", Integer.class);
  final Output<Integer> second = output("second", Integer.class);
  final Output<Integer> timed = output("timed", Integer.class);
  final Output<Integer> addressed = output("addressed", Integer.class);
  private final Counter received = counter("received");
  private final Tally gaps = tally("meanGap");
  Manners manners = new Manners(0, 0, true);
  int state;
  private double instant;
  private int zeroTimeSteps;

  Noise() {
    result("state", () -> state / 7.0 + now());
  }

  @Override
  protected void initialize() {
    state = random().nextInt(1000);
    if (random().bernoulli(0.8)) {
      hold();
    }
  }

  @Override
  protected void output() {
    for (int count = random().nextInt(4); count > 0; count--) {
      int value = state + count;
      double delay = manners.leastDelay + 0.5 * random().nextInt(3);
      switch (random().nextInt(5)) {
        case 0, 1 -> first.send(value);
        case 2 -> second.send(value);
        case 3 -> timed.sendAfter(delay, value);
        default -> addressed.sendTo(random().nextInt(Math.max(1, manners.addresses)), value);
      }
    }
  }

  @Override
  protected void internal() {
    mix(Double.hashCode(elapsed()));
    if (random().bernoulli(0.9)) {
      hold();
    }
  }

  final void take(int port, int value) {
    received.increment();
    gaps.add(elapsed() / 3);
    mix(port + 3 * value + Double.hashCode(elapsed()));
    switch (random().nextInt(8)) {
      case 0, 1, 2, 3 -> hold();
      case 4 -> passivate();
      default -> mix(Double.hashCode(deadline()));
    }
  }

  final void mix(int value) {
    state = state * 31 + value;
  }

  private void hold() {
    if (now() != instant) {
      instant = now();
      zeroTimeSteps = 0;
    }
    double duration = HOLDS[Math.floorMod(state + random().nextInt(8), HOLDS.length)];
    if (duration == 0) {
      holdFor(zeroTimeSteps++ < ZERO_TIME_STEPS ? 0 : 1);
    } else {
      holdFor(manners.ties ? duration : random().exponential(duration));
    }
  }

  /** Also reads a whole bag. */
  static final class Gatherer extends Noise {
    final Bag<Integer> bag = bag("bag", Integer.class);

    @Override
    protected void external() {
      mix(bag.values().size());
      bag.values().forEach(value -> take(3, value));
    }
  }

  /** Takes its input before its internal transition. */
  static final class Contrarian extends Noise {
    @Override
    protected void confluent() {
      receive();
      internal();
    }
  }

  /** Stops the run after some steps. */
  static final class Stopper extends Noise {
    private int steps;

    Stopper(double delay) {
      stopDelay(delay);
    }

    @Override
    protected void internal() {
      super.internal();
      if (++steps == 6) {
        stop();
      }
    }
  }
}
