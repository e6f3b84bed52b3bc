package org.fedevs.workload;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.fedevs.Simulation;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.internal.tree.Structure;
import org.fedevs.model.Coupled;
import org.fedevs.model.Input;
import org.fedevs.run.RunOptions;
import org.fedevs.run.RunReport;
import org.fedevs.run.Scheduler;
import org.fedevs.workload.DevStone.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DevStoneTest {
  /** Above this many transitions, only the default scheduler runs a row. */
  private static final long SMALL = 20_000;

  /** xDEVS Java 24.04, Cadmium 2 and adevs 3.3.1 each give these counts. */
  @ParameterizedTest
  @CsvSource({
    "LI, 4, 3, 7, 9, 0, 3, 7, 7",
    "LI, 10, 10, 82, 91, 0, 10, 82, 82",
    "LI, 200, 200, 39602, 39801, 0, 200, 39602, 39602",
    "LI, 600, 600, 358802, 359401, 0, 600, 358802, 358802",
    "HI, 4, 3, 7, 9, 4, 3, 13, 13",
    "HI, 10, 10, 82, 91, 72, 10, 406, 406",
    "HI, 100, 100, 9802, 9901, 9702, 100, 490051, 490051",
    "HI, 200, 200, 39602, 39801, 39402, 200, 3960101, 3960101",
    "HO, 4, 3, 7, 11, 4, 9, 13, 13",
    "HO, 20, 5, 77, 85, 72, 81, 761, 761",
    "HO, 5, 20, 77, 115, 57, 96, 191, 191",
    "HO, 200, 200, 39602, 40000, 39402, 39801, 3960101, 3960101",
    "HOmod, 2, 2, 3, 4, 2, 2, 4, 4",
    "HOmod, 4, 3, 19, 15, 30, 3, 64, 139",
    "HOmod, 10, 10, 487, 172, 1134, 10, 18712, 92764",
    "HOmod, 20, 20, 3972, 742, 10469, 20, 689872, 4097389",
    "HOmod, 30, 30, 13457, 1712, 37004, 30, 5500982, 34569364"
  })
  void theCountsAreThoseOfOtherSimulators(
      Family family,
      int width,
      int depth,
      long atomics,
      long inputCouplings,
      long internalCouplings,
      long outputCouplings,
      long transitions,
      long events) {
    DevStone.Parameters shape = new DevStone.Parameters(family, width, depth);
    assertThat(couplingsBelow(new DevStone(shape)))
        .containsExactly(inputCouplings, internalCouplings, outputCouplings);
    for (Scheduler scheduler : Scheduler.values()) {
      if (transitions < SMALL || scheduler == Scheduler.SPECIALIZED) {
        assertCounts(shape, scheduler, atomics, transitions, events);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void everySmallShapeFollowsTheFormulas(Family family) {
    for (int width = 1; width <= 8; width++) {
      for (int depth = 1; depth <= 8; depth++) {
        DevStone.Parameters shape = new DevStone.Parameters(family, width, depth);
        assertFormulas(shape, Scheduler.SPECIALIZED);
        assertFormulas(shape, Scheduler.GENERIC);
      }
    }
  }

  @Test
  void tenThousandLevelsFitTheDefaultStack() {
    assertFormulas(new DevStone.Parameters(Family.HI, 3, 10_000), Scheduler.SPECIALIZED);
  }

  /** From an input, between siblings, and to an output; the root's own are the seed's. */
  private static long[] couplingsBelow(Coupled root) {
    long[] counts = new long[3];
    for (Optional<Structure> level = inner(Nodes.structure(root));
        level.isPresent();
        level = inner(level.get())) {
      for (int i = 0; i < level.get().couplings(); i++) {
        boolean fromInput = level.get().source(i) instanceof Input;
        counts[fromInput ? 0 : level.get().target(i) instanceof Input ? 1 : 2]++;
      }
    }
    return counts;
  }

  private static Optional<Structure> inner(Structure outer) {
    return outer.children().stream()
        .filter(Coupled.class::isInstance)
        .map(child -> Nodes.structure((Coupled) child))
        .findFirst();
  }

  private static void assertFormulas(DevStone.Parameters shape, Scheduler scheduler) {
    long n = shape.width() - 1;
    long levels = shape.depth() - 1;
    long triangle = n * (n + 1) / 2;
    if (shape.family() == Family.HOmod) {
      long waves = levels + n * levels * (levels - 1) / 2;
      long events = 1 + 2 * n + 2 * n * n * (waves - 1) + waves * (n * n + triangle - n);
      long transitions = 1 + waves * (triangle + n) + levels * n * n;
      assertCounts(
          shape, scheduler, (n + triangle) * levels + 1, transitions, levels == 0 ? 1 : events);
    } else {
      long transitions = (shape.family() == Family.LI ? n : triangle) * levels + 1;
      assertCounts(shape, scheduler, n * levels + 1, transitions, transitions);
    }
  }

  private static void assertCounts(
      DevStone.Parameters shape, Scheduler scheduler, long atomics, long transitions, long events) {
    RunReport report =
        Simulation.run(new DevStone(shape), RunOptions.defaults().withScheduler(scheduler));

    assertThat(report.results())
        .as("%s on %s", shape, scheduler)
        .isEqualTo(
            Map.of(
                "atomics", (double) atomics,
                "internal", (double) transitions,
                "external", (double) transitions,
                "events", (double) events));
    // The kernel's own counts include the seed.
    assertThat(report.atomics()).isEqualTo(atomics + 1);
    assertThat(report.internalTransitions()).isEqualTo(transitions + 1);
    assertThat(report.externalTransitions()).isEqualTo(transitions);
    assertThat(report.endTime()).isZero();
  }
}
