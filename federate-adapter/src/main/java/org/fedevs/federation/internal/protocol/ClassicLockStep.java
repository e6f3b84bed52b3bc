package org.fedevs.federation.internal.protocol;

import java.util.Arrays;
import org.fedevs.federation.internal.partition.Split;
import org.fedevs.internal.engine.Engine;
import org.fedevs.internal.plan.IntList;
import org.fedevs.internal.plan.SelectOrder;

/**
 * Classic DEVS with one federate stepping at a time, in the order of the single run.
 *
 * <p>The federate with the earliest event runs on until it reaches another's time or sends it a
 * value without delay. When several are due at once, each first takes its deliveries and names its
 * imminent atomics; all apply Select to them, and the winner steps for as long as it keeps winning.
 */
final class ClassicLockStep implements Scheme {
  private static final int NOBODY = -1;
  private static final int STEPS_BETWEEN_LOOKS = 256;

  private final Rounds rounds;
  private final Engine engine;
  private final Split split;
  private final SelectOrder select;
  private final Moment elsewhere = new Moment();
  private final IntList rivals = new IntList();

  ClassicLockStep(Rounds rounds, Split split) {
    this.rounds = rounds;
    this.split = split;
    engine = rounds.engine;
    select = split.plan().select();
  }

  @Override
  public void report() {
    rounds.exchange(engine.nextTime(), 0, Rounds.NO_ATOMICS, Rounds.UNSTAMPED);
  }

  @Override
  public void advance() {
    double first = rounds.first.time;
    if (rounds.pending[rounds.self].time > first) {
      report();
      return;
    }
    run(rounds.firstElsewhere(elsewhere).time, collectRivals(first));
    double next = engine.nextTime();
    rounds.exchange(
        next, 0, next == engine.now() ? candidates() : Rounds.NO_ATOMICS, Rounds.UNSTAMPED);
  }

  /** Tells whether several federates are due and all have named their imminent atomics. */
  private boolean collectRivals(double time) {
    rivals.clear();
    for (int federate = 0; federate < rounds.pending.length; federate++) {
      if (rounds.pending[federate].time == time) {
        int[] imminent = rounds.imminent[federate];
        if (imminent.length == 0 || rounds.incoming[federate].time == time) {
          return false;
        }
        if (federate != rounds.self) {
          Arrays.stream(imminent).forEach(rivals::add);
        }
      }
    }
    return rivals.size() > 0;
  }

  private void run(double othersNext, boolean contest) {
    for (int steps = 1; steps % STEPS_BETWEEN_LOOKS != 0 || !rounds.isOverdue(); steps++) {
      double time = engine.nextTime();
      double bound = Math.min(othersNext, rounds.batches.earliest());
      if (time > bound || time > rounds.limit()) {
        return;
      }
      rounds.beginCall();
      engine.deliverDue(time);
      boolean alone = time < bound;
      if (!alone && (!contest || rounds.batches.earliest() == time)) {
        return;
      }
      int atomic = alone ? engine.firstImminent() : winnerIfOwn();
      if (atomic != NOBODY) {
        if (rounds.batches.witness != null) {
          rounds.batches.witness.firing(atomic);
        }
        engine.fire(atomic);
      } else if (!alone) {
        return;
      }
    }
  }

  private int winnerIfOwn() {
    int[] own = candidates();
    int[] all = Arrays.copyOf(rivals.toArray(), rivals.size() + own.length);
    System.arraycopy(own, 0, all, rivals.size(), own.length);
    int winner = select.choose(all);
    return split.assignment().owner(winner) == rounds.self ? winner : NOBODY;
  }

  /** A table may look at all who are imminent; without one, only the first can win. */
  private int[] candidates() {
    if (select.hasTables()) {
      return engine.imminent();
    }
    int first = engine.firstImminent();
    return first == NOBODY ? Rounds.NO_ATOMICS : new int[] {first};
  }
}
