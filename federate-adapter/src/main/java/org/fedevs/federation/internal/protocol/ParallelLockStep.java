package org.fedevs.federation.internal.protocol;

import org.fedevs.internal.engine.Engine;

/**
 * Parallel DEVS with all federates in the same step.
 *
 * <p>A step in which several federates are due takes two rounds: one to swap the output, and one to
 * agree on the next step. A federate that is due alone can get no input, so it runs on until it
 * reaches another's step or sends it a value without delay.
 */
final class ParallelLockStep implements Scheme {
  private static final int STEPS_BETWEEN_LOOKS = 64;

  private final Rounds rounds;
  private final Engine engine;
  private final Moment elsewhere = new Moment();

  ParallelLockStep(Rounds rounds) {
    this.rounds = rounds;
    engine = rounds.engine;
  }

  @Override
  public void report() {
    double next = engine.nextTime();
    int step = next == Double.POSITIVE_INFINITY ? 0 : engine.nextPhase();
    rounds.exchange(next, step, Rounds.NO_ATOMICS, Rounds.UNSTAMPED);
  }

  @Override
  public void advance() {
    double time = rounds.first.time;
    int step = rounds.first.step;
    int due = 0;
    for (Moment pending : rounds.pending) {
      due += pending.isAfter(time, step) ? 0 : 1;
    }
    boolean dueHere = !rounds.pending[rounds.self].isAfter(time, step);
    if (due > 1 && dueHere) {
      engine.emit(time, step);
      rounds.exchange(time, step, Rounds.NO_ATOMICS, Rounds.UNSTAMPED);
      engine.settle();
    } else if (due > 1) {
      report();
    } else if (dueHere) {
      runAlone(rounds.firstElsewhere(elsewhere));
    }
    report();
  }

  private void runAlone(Moment others) {
    for (int steps = 1; steps % STEPS_BETWEEN_LOOKS != 0 || !rounds.isOverdue(); steps++) {
      double time = engine.nextTime();
      if (time > rounds.limit()
          || time >= rounds.batches.earliest()
          || !others.isAfter(time, engine.nextPhase())) {
        return;
      }
      engine.emit(time, engine.nextPhase());
      engine.settle();
    }
  }
}
