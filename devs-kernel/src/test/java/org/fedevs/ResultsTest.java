package org.fedevs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.ArrayList;
import java.util.List;
import org.fedevs.model.Atomic;
import org.fedevs.model.Counter;
import org.fedevs.model.Coupled;
import org.fedevs.model.Tally;
import org.fedevs.random.RandomStream;
import org.fedevs.run.RunOptions;
import org.junit.jupiter.api.Test;

class ResultsTest {
  private static final class Meter extends Script {
    private final Counter firings = counter("firings");
    private final Tally times = tally("meanTime");

    Meter(double... times) {
      super(new ArrayList<>(), times);
      result("clock", () -> now());
    }

    @Override
    protected void internal() {
      super.internal();
      firings.increment();
      times.add(now());
    }
  }

  private static final class Meters extends Coupled {
    Meters() {
      add("a", new Meter(1, 2, 3));
      add("b", new Meter(10));
      result("rate", results -> results.get("firings") / 20);
      defaultUntil(20);
    }
  }

  @Test
  void resultsOfOneNameAreMergedOverAtomics() {
    assertThat(Simulation.run(new Meters()).results())
        .containsExactly(
            entry("firings", 4.0),
            entry("meanTime", 4.0),
            entry("clock", 40.0),
            entry("rate", 0.2));
  }

  @Test
  void statisticsLeaveOutTheWarmUp() {
    assertThat(Simulation.run(new Meters(), RunOptions.defaults().withWarmUpTime(3)).results())
        .contains(entry("firings", 2.0), entry("meanTime", 6.5));
  }

  @Test
  void aReportHalfwayLeavesTheRunAsItWas() {
    try (Simulation simulation = Simulation.start(new Meters(), RunOptions.defaults())) {
      simulation.advanceTo(2.5);
      assertThat(simulation.report().results())
          .contains(entry("firings", 2.0), entry("clock", 5.0));
      simulation.advanceTo(Double.POSITIVE_INFINITY);
      assertThat(simulation.report().results()).contains(entry("firings", 4.0));
    }
  }

  @Test
  void anAtomicDrawsFromTheStreamOfItsPath() {
    class Drawing extends Atomic {
      Drawing() {
        result("right", () -> random().nextLong() == RandomStream.of(1, path()).nextLong() ? 1 : 0);
      }
    }
    Bench model = new Bench();
    model.put(
        "inner",
        new Coupled() {
          {
            add("a", 120, index -> new Drawing());
          }
        });

    assertThat(Simulation.run(model).results()).containsEntry("right", 120.0);
  }

  @Test
  void progressRisesToOne() {
    List<Double> shares = new ArrayList<>();

    Simulation.run(new Meters(), RunOptions.defaults().withProgress(shares::add));

    assertThat(shares).hasSizeGreaterThan(10).isSorted().endsWith(1.0);
  }

  @Test
  void theDigestTellsApartTimesPathsAndValues() {
    assertThat(
            List.of(
                digest("a", 1, "x"), digest("b", 1, "x"), digest("a", 2, "x"), digest("a", 1, "y")))
        .doesNotHaveDuplicates()
        .contains(digest("a", 1, "x"));
  }

  private static String digest(String name, double time, String value) {
    Bench model = new Bench();
    Script sender = model.put(name, new Script(new ArrayList<>(), time));
    model.wire(sender.out, model.put("z", new Script(new ArrayList<>())).in, sent -> value);
    return Simulation.run(model, RunOptions.defaults().withDigest(true)).digest().orElseThrow();
  }
}
