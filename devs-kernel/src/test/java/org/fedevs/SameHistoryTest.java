package org.fedevs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fedevs.model.Formalism;
import org.fedevs.model.Port;
import org.fedevs.run.RunOptions;
import org.fedevs.run.RunReport;
import org.fedevs.run.Scheduler;
import org.fedevs.testing.RandomModels;
import org.junit.jupiter.api.Test;

class SameHistoryTest {
  private static final RunOptions DIGESTED = RunOptions.defaults().withDigest(true);

  @Property(tries = 300, seed = "1")
  void everySchedulerGivesTheHistoryOfGeneric(@ForAll long seed, @ForAll Formalism formalism) {
    List<Object> expected =
        summary(run(seed, formalism, DIGESTED.withScheduler(Scheduler.GENERIC)));

    for (Scheduler scheduler : List.of(Scheduler.QUEUE, Scheduler.SCAN, Scheduler.SPECIALIZED)) {
      RunReport report = run(seed, formalism, DIGESTED.withScheduler(scheduler));
      assertThat(summary(report)).as("%s", scheduler).isEqualTo(expected);
    }
  }

  @Property(tries = 150, seed = "2")
  void codeThatRecordsNothingGivesTheSameResults(@ForAll long seed, @ForAll Formalism formalism) {
    RunOptions plain = RunOptions.defaults();

    assertThat(summary(run(seed, formalism, plain)))
        .isEqualTo(summary(run(seed, formalism, plain.withScheduler(Scheduler.GENERIC))));
  }

  @Property(tries = 100, seed = "3")
  void observersOnAnyPortSeeTheSameAndChangeNothing(
      @ForAll long seed, @ForAll Formalism formalism, @ForAll Scheduler scheduler) {
    Map<String, List<String>> expected = new TreeMap<>();
    Map<String, List<String>> seen = new TreeMap<>();
    observed(seed, formalism, Scheduler.GENERIC, expected);

    RunReport report = observed(seed, formalism, scheduler, seen);

    assertThat(seen).isEqualTo(expected);
    assertThat(report.digest())
        .isEqualTo(run(seed, formalism, DIGESTED.withScheduler(Scheduler.GENERIC)).digest());
  }

  @Property(tries = 150, seed = "4")
  void steppingWithInputEqualsRunningWithAllInputGivenFirst(
      @ForAll long seed, @ForAll Formalism formalism, @ForAll Scheduler scheduler) {
    RandomModels.Level whole = RandomModels.of(seed, formalism);
    RandomModels.Level stepped = RandomModels.of(seed, formalism);
    try (Simulation first = Simulation.start(whole, DIGESTED.withScheduler(Scheduler.GENERIC));
        Simulation second = Simulation.start(stepped, DIGESTED.withScheduler(scheduler))) {
      for (int time = 1; time <= 20; time++) {
        first.inject(time, whole.in, time);
        second.inject(time, stepped.in, time);
        while (second.nextEventTime() < time) {
          second.advanceTo(second.nextEventTime());
        }
        second.advanceTo(time);
      }
      first.advanceTo(20);

      assertThat(summary(second.report())).isEqualTo(summary(first.report()));
    }
  }

  @Test
  void theRandomModelsAreBusyAndTheirDigestsDependOnTheSeed() {
    Set<String> digests = new HashSet<>();
    long transitions = 0;
    for (int seed = 0; seed < 20; seed++) {
      RunReport report = run(7, Formalism.CLASSIC, DIGESTED.withSeed(seed));
      digests.add(report.digest().orElseThrow());
      transitions += run(seed, Formalism.PARALLEL, DIGESTED).externalTransitions();
    }

    assertThat(digests).hasSize(20);
    assertThat(transitions).isGreaterThan(2000);
  }

  private static RunReport observed(
      long seed, Formalism formalism, Scheduler scheduler, Map<String, List<String>> seen) {
    RandomModels.Level model = RandomModels.of(seed, formalism);
    RunOptions options = DIGESTED.withScheduler(scheduler);
    SplittableRandom random = new SplittableRandom(seed);
    for (Port<Integer> port : model.ports) {
      if (random.nextInt(3) == 0) {
        List<String> values = seen.computeIfAbsent(port.path(), path -> new ArrayList<>());
        options = options.withObserver(port, (time, value) -> values.add(time + ":" + value));
      }
    }
    return Simulation.run(model, options);
  }

  private static RunReport run(long seed, Formalism formalism, RunOptions options) {
    return Simulation.run(RandomModels.of(seed, formalism), options);
  }

  private static List<Object> summary(RunReport report) {
    return List.of(
        report.digest(),
        report.internalTransitions(),
        report.externalTransitions(),
        report.endTime(),
        report.results().toString());
  }
}
