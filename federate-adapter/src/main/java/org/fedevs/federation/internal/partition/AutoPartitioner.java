package org.fedevs.federation.internal.partition;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fedevs.error.BadInputException;
import org.fedevs.internal.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a partition from a pilot run's counts, in the same way on every host.
 *
 * <p>For each of a few lookaheads it joins the atomics that shorter delays connect, and places the
 * groups in three ways. The estimated time decides: the heaviest federate's transitions, plus a
 * charge for each message that crosses and for each round. Only when there are fewer zero-delay
 * groups than federates does it turn to {@link ZeroDelayCuts}.
 */
public final class AutoPartitioner {
  /** The costs of a round and of a crossing message, in transitions. */
  private static final double ROUND_COST = 500;

  private static final double MESSAGE_COST = 1;
  private static final int LOOKAHEADS_TRIED = 8;

  /** Earlier candidates keep neighbours together, in memory too, so a later one must beat them. */
  private static final double CLEAR_GAIN = 0.98;

  private AutoPartitioner() {}

  /** Exactly as many federates as asked for; the pilot runs only if there is a choice to make. */
  public static Assignment partition(Plan plan, int federates, Supplier<Loads> pilot) {
    if (federates == 1) {
      return Assignment.whole(plan);
    }
    Links links = new Links(plan);
    Groups inseparable = Groups.inseparable(links);
    if (inseparable.count < federates) {
      throw new BadInputException(
          plan.root().name(),
          inseparable.count == plan.size()
              ? "cannot make %d federates of %d atomics".formatted(federates, plan.size())
              : "cannot make %d federates: values without a codec tie its atomics into %d"
                  .formatted(federates, inseparable.count));
    }
    Loads loads = pilot.get();
    int[] owners = cutDelays(plan, links, loads, federates);
    return Assignment.numbered(
        federates,
        owners != null ? owners : new ZeroDelayCuts(plan, links, loads).owners(federates));
  }

  private static int @Nullable [] cutDelays(Plan plan, Links links, Loads loads, int federates) {
    double[] traffic = traffic(links, loads.ofAtomic);
    long total = Arrays.stream(loads.ofAtomic).sum();
    int[] best = null;
    double leastCost = Double.POSITIVE_INFINITY;
    for (double lookahead : lookaheads(links)) {
      Groups groups = Groups.closerThan(lookahead, links, plan);
      if (groups.count < federates) {
        break;
      }
      Placement placement = new Placement(links, traffic, groups, loads, federates);
      double rounds = Math.min((double) total, loads.time / lookahead);
      for (int[] places : placement.candidates()) {
        double cost =
            (double) placement.heaviest(places)
                + MESSAGE_COST * placement.crossing(places) * 2 / federates
                + ROUND_COST * rounds;
        if (cost < CLEAR_GAIN * leastCost) {
          leastCost = cost;
          best = groups.owners(plan.size(), places);
        }
      }
    }
    return best == null ? null : inOrderOfAppearance(best, federates);
  }

  /** A few of the model's delays, from the least to the greatest, and then infinity. */
  private static double[] lookaheads(Links links) {
    double[] delays = Arrays.stream(links.delays).filter(d -> d > 0).sorted().toArray();
    int distinct = 0;
    for (double delay : delays) {
      if (distinct == 0 || delay != delays[distinct - 1]) {
        delays[distinct++] = delay;
      }
    }
    long last = distinct - 1L;
    DoubleStream spread =
        IntStream.range(0, distinct == 0 ? 0 : LOOKAHEADS_TRIED)
            .mapToDouble(i -> delays[(int) (i * last / (LOOKAHEADS_TRIED - 1))]);
    return DoubleStream.concat(spread, DoubleStream.of(Double.POSITIVE_INFINITY))
        .distinct()
        .toArray();
  }

  /** By edge: its messages, guessed from the share of each end's transitions that falls to it. */
  private static double[] traffic(Links links, long[] loads) {
    int[] degrees = new int[links.vertices];
    for (int edge = 0; edge < links.from.length; edge++) {
      degrees[links.from[edge]]++;
      degrees[links.to[edge]]++;
    }
    double[] shares = new double[links.vertices];
    Arrays.setAll(
        shares, v -> v < loads.length ? (double) loads[v] / degrees[v] : Double.POSITIVE_INFINITY);
    double[] traffic = new double[links.from.length];
    Arrays.setAll(traffic, edge -> Math.min(shares[links.from[edge]], shares[links.to[edge]]));
    return traffic;
  }

  private static int[] inOrderOfAppearance(int[] owners, int federates) {
    int[] renamed = new int[federates];
    Arrays.fill(renamed, -1);
    int seen = 0;
    for (int atomic = 0; atomic < owners.length; atomic++) {
      if (renamed[owners[atomic]] < 0) {
        renamed[owners[atomic]] = seen++;
      }
      owners[atomic] = renamed[owners[atomic]];
    }
    return owners;
  }
}
