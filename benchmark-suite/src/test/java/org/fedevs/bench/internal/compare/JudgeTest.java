package org.fedevs.bench.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fedevs.bench.internal.compare.Finding.Verdict.CHANGED;
import static org.fedevs.bench.internal.compare.Finding.Verdict.FASTER;
import static org.fedevs.bench.internal.compare.Finding.Verdict.INCONCLUSIVE;
import static org.fedevs.bench.internal.compare.Finding.Verdict.NOT_COMPARED;
import static org.fedevs.bench.internal.compare.Finding.Verdict.OK;
import static org.fedevs.bench.internal.compare.Finding.Verdict.REGRESSION;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fedevs.bench.internal.compare.Finding.Verdict;
import org.fedevs.bench.internal.result.Cell;
import org.fedevs.bench.internal.result.MadeUp;
import org.junit.jupiter.api.Test;

class JudgeTest {
  private static final int TRIALS = 300;

  private final MadeUp older = new MadeUp(1);
  private final MadeUp newer = new MadeUp(2);

  @Test
  void aMachineThreeTimesSlowerIsNoRegression() {
    assertThat(verdicts(hold(older, 1, 1), hold(newer, 3, 3))).containsExactly(OK);
  }

  @Test
  void aSlowDownShowsEvenOnAFasterMachine() {
    List<Finding> findings =
        Judge.compare(hold(older, 1, 1).results(), hold(newer, 0.65, 0.5).results(), 0.15);

    assertThat(findings).extracting(Finding::verdict).containsExactly(REGRESSION);
    assertThat(findings.get(0).detail()).startsWith("time +30% ").endsWith("against array-loop");
  }

  @Test
  void aSlowDownWithinTheThresholdPassesAndASpeedUpIsNamed() {
    hold(older, 1, 1);
    assertThat(verdicts(older, hold(newer, 1.08, 1))).containsExactly(OK);
    assertThat(verdicts(older, hold(new MadeUp(3), 0.7, 1))).containsExactly(FASTER);
  }

  @Test
  void muchNoiseIsInconclusive() {
    newer.sampleNoise = 0.6;
    assertThat(verdicts(hold(older, 1, 1), hold(newer, 1, 1))).containsExactly(INCONCLUSIVE);
  }

  @Test
  void aSlowDownOfAllSchedulersShowsAgainstTheYardstick() {
    older.add("own", "Own.java", Map.of("specialized", 1.0, "generic", 5.0, "yardstick", 1.0));
    newer.add("own", "Own.java", Map.of("specialized", 2.0, "generic", 10.0, "yardstick", 1.0));
    assertThat(verdicts(older, newer)).containsExactly(REGRESSION, REGRESSION);
  }

  @Test
  void anotherDigestFailsUnlessTheWorkIsAnother() {
    newer.digest = "ffffffffffffffff";
    assertThat(verdicts(hold(older, 1, 1), hold(newer, 1, 1))).containsExactly(CHANGED);

    MadeUp longer = new MadeUp(3);
    longer.digest = newer.digest;
    longer.until *= 2;
    assertThat(verdicts(older, hold(longer, 1, 1))).containsExactly(NOT_COMPARED);
  }

  @Test
  void aContenderThatWentWrongInTheNewRunFails() {
    hold(newer, 1, 1).with(Cell.untimed("array-loop", Cell.Status.WRONG, "other counts"));
    assertThat(verdicts(hold(older, 1, 1), newer)).contains(CHANGED);
  }

  @Test
  void federationsAreNotComparedAcrossNumbersOfCores() {
    older.cores = 16;
    older.add("hold", "hold", Map.of("embedded-4", 0.3, "array-loop", 1.0));
    newer.add("hold", "hold", Map.of("embedded-4", 2.0, "array-loop", 1.0));
    assertThat(verdicts(older, newer)).containsExactly(NOT_COMPARED);
  }

  @Test
  void underUsualNoiseFalseAlarmsAreRareAndThirtyPerCentIsCaught() {
    assertThat(alarms(1)).isLessThanOrEqualTo(TRIALS / 100);
    assertThat(alarms(1.3)).isGreaterThanOrEqualTo(TRIALS * 9 / 10);
  }

  private static long alarms(double slowDown) {
    return IntStream.range(0, TRIALS)
        .filter(
            trial ->
                verdicts(hold(noisy(trial), 1, 1), hold(noisy(TRIALS + trial), slowDown, 1))
                    .contains(REGRESSION))
        .count();
  }

  private static MadeUp noisy(int seed) {
    MadeUp run = new MadeUp(seed);
    run.forkNoise = 0.03;
    run.sampleNoise = 0.04;
    run.machineNoise = 0.3;
    return run;
  }

  private static MadeUp hold(MadeUp run, double specialized, double loop) {
    return run.add("hold", "hold", Map.of("specialized", specialized, "array-loop", loop));
  }

  private static List<Verdict> verdicts(MadeUp before, MadeUp now) {
    return Judge.compare(before.results(), now.results(), 0.15).stream()
        .map(Finding::verdict)
        .toList();
  }
}
