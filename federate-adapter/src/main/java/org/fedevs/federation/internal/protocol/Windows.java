package org.fedevs.federation.internal.protocol;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import org.fedevs.error.RunFailedException;
import org.fedevs.federation.internal.partition.Crossing;
import org.fedevs.federation.internal.partition.Split;
import org.fedevs.internal.engine.Engine;
import org.fedevs.internal.io.Numbers;

/**
 * Federates run windows of time side by side.
 *
 * <p>Federates that can all affect each other form a stage. With M the earliest time pending in the
 * stage and L the least delay between its federates, they run the half-open window [M, M + L), so
 * an idle gap costs nothing. A stage also stays behind whatever upstream stages can still send. A
 * stage of one federate has no L: it ends its window when its batches are large enough, and sits
 * out rounds while too many of them lie ahead of the slowest federate, which bounds memory.
 */
final class Windows implements Scheme {
  /** The transitions between looks at the clock and at the size of the batches. */
  private static final int SLICE = 2048;

  /** The bytes at which a window ends early. Downstream can only start when it has ended. */
  private static final int FEEDING_QUOTA = 128 << 10;

  private static final int QUOTA = 4 << 20;
  private static final int QUOTAS_AHEAD = 3;

  /** Above this a lookahead is as good as infinite, and sums of it could overflow. */
  private static final double LONGEST_LOOKAHEAD = 1e15;

  /** A past window: the time of its last event, and the bytes that it sent. */
  private record Sent(double time, long bytes) {}

  private final Rounds rounds;
  private final Engine engine;
  private final Split split;
  private final boolean stamped;
  private final boolean modelTime;
  private final int stage;
  private final Crossing[] betweenStages;
  private final double[] earliestInStage;
  private final double width;
  private final double leastDelay;
  private final int quota;
  private final Deque<Sent> ahead = new ArrayDeque<>();
  private long bytesAhead;
  private double hlaTime;

  /** With {@code stamped}, rounds are advances of HLA time; otherwise they go in receive order. */
  Windows(Rounds rounds, Split split, boolean stamped) {
    this.rounds = rounds;
    this.split = split;
    this.stamped = stamped;
    engine = rounds.engine;
    modelTime = keepsModelTime(split);
    stage = split.stage(rounds.self);
    betweenStages =
        split.crossings().stream()
            .filter(crossing -> split.stage(crossing.from()) != split.stage(crossing.to()))
            .sorted(Comparator.comparingInt(crossing -> split.stage(crossing.from())))
            .toArray(Crossing[]::new);
    earliestInStage = new double[rounds.pending.length];
    width =
        split.crossings().stream()
            .filter(c -> split.stage(c.from()) == stage && split.stage(c.to()) == stage)
            .mapToDouble(Crossing::delay)
            .reduce(Double.POSITIVE_INFINITY, Math::min);
    leastDelay =
        split.crossings().stream()
            .mapToDouble(Crossing::delay)
            .filter(delay -> delay > 0)
            .reduce(Double.POSITIVE_INFINITY, Math::min);
    boolean feeds = Arrays.stream(betweenStages).anyMatch(c -> c.from() == rounds.self);
    quota = feeds ? FEEDING_QUOTA : QUOTA;
  }

  /** The lookahead to declare: L if HLA time is model time, and 1 if it counts windows. */
  static double declaredLookahead(Split split) {
    return keepsModelTime(split) ? split.quickest().orElseThrow().delay() : 1;
  }

  private static boolean keepsModelTime(Split split) {
    return split.stages() == 1
        && split.quickest().filter(quickest -> quickest.delay() < LONGEST_LOOKAHEAD).isPresent();
  }

  @Override
  public void report() {
    rounds.exchange(engine.nextTime(), 0, Rounds.NO_ATOMICS, Rounds.UNSTAMPED);
  }

  @Override
  public void advance() {
    double first = rounds.first.time;
    if (first + leastDelay == first) {
      throw new RunFailedException(
          "at time %s the lookahead %s is lost in rounding; use a coarser unit of time"
              .formatted(Numbers.format(first), Numbers.format(leastDelay)));
    }
    while (!ahead.isEmpty() && ahead.element().time < first) {
      bytesAhead -= ahead.remove().bytes;
    }
    if (bytesAhead < (long) QUOTAS_AHEAD * quota || rounds.pending[rounds.self].time == first) {
      run(Math.min(windowEnd(), Math.nextUp(rounds.limit())));
    }
    hlaTime = modelTime ? Math.max(hlaTime, first) + width : hlaTime + 1;
    rounds.exchange(engine.nextTime(), 0, Rounds.NO_ATOMICS, stamped ? hlaTime : Rounds.UNSTAMPED);
  }

  private double windowEnd() {
    Arrays.fill(earliestInStage, Double.POSITIVE_INFINITY);
    for (int federate = 0; federate < earliestInStage.length; federate++) {
      int at = split.stage(federate);
      earliestInStage[at] = Math.min(earliestInStage[at], rounds.pending[federate].time);
    }
    double end = earliestInStage[stage] + width;
    for (Crossing crossing : betweenStages) {
      int to = split.stage(crossing.to());
      double arrival = earliestInStage[split.stage(crossing.from())] + crossing.delay();
      earliestInStage[to] = Math.min(earliestInStage[to], arrival);
      end = to == stage ? Math.min(end, arrival) : end;
    }
    return end;
  }

  private void run(double end) {
    while (engine.nextTime() < end) {
      rounds.beginCall();
      engine.runBefore(end, SLICE);
      if (rounds.unsent() >= quota || rounds.isOverdue()) {
        break;
      }
    }
    if (rounds.unsent() > 0) {
      ahead.add(new Sent(engine.now(), rounds.unsent()));
      bytesAhead += rounds.unsent();
    }
  }
}
