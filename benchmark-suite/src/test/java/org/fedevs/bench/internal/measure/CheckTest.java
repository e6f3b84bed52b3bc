package org.fedevs.bench.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.fedevs.bench.internal.baseline.HandWritten.Totals;
import org.fedevs.bench.internal.result.CaseResult;
import org.fedevs.bench.internal.result.Cell;
import org.fedevs.bench.internal.result.Cell.Status;
import org.fedevs.bench.internal.suite.Case;
import org.fedevs.error.BadInputException;
import org.fedevs.error.RunFailedException;
import org.junit.jupiter.api.Test;

/** The runs are real, but their times are made up, so nothing here depends on the machine. */
class CheckTest {
  private static final double AMPLE_SECONDS = 1000;

  @Test
  void contendersThatAgreeAllPassAndShareOneDigest() {
    CaseResult result = check(1024, run -> run, "specialized", "scan", "generic", "embedded-2");

    assertThat(result.cells()).extracting(Cell::status).containsOnly(Status.OK);
    assertThat(result.cells()).extracting(Cell::digest).containsOnly(result.digest());
    assertThat(result.parameters()).isEqualTo(Map.of("size", "20"));
  }

  @Test
  void anotherDigestIsWrong() {
    CaseResult result = check(1024, run -> new Run(run.totals(), "bad", run.seconds(), 0), "queue");

    assertThat(result.agrees()).isFalse();
    assertThat(result.cells().get(0).note()).startsWith("its digest is bad, not ");
  }

  @Test
  void aBaselineWithAnotherResultIsWrong() {
    UnaryOperator<Run> offByOne =
        run -> {
          long firings = run.totals().internalTransitions();
          return new Run(new Totals(firings, firings, Map.of("firings", firings + 1.0)), "", 1, 0);
        };

    assertThat(check(1024, run -> run, "array-loop").agrees()).isTrue();
    assertThat(check(1024, offByOne, "array-loop").agrees()).isFalse();
  }

  @Test
  void aSlowContenderIsCutToWhatItCanDoInTime() {
    // A sixth of a second for each of 40 events a time unit: 2,000 s allow the time 300.
    Cell cell =
        check(1024, run -> new Run(run.totals(), run.digest(), run.events() / 6.0, 0), "scan")
            .cells()
            .get(0);

    assertThat(cell.status()).isEqualTo(Status.CUT);
    assertThat(cell.until()).contains(256.0);
  }

  @Test
  void aContenderThatCannotRunTheCaseIsSkippedAndOneThatBreaksFails() {
    UnaryOperator<Run> breaks =
        run -> {
          throw new RunFailedException("broken");
        };

    assertThat(check(8, run -> run, "embedded-21").cells().get(0).status())
        .isEqualTo(Status.SKIPPED);
    assertThat(check(8, breaks, "queue").cells().get(0).status()).isEqualTo(Status.FAILED);
  }

  @Test
  void aRunWithoutEventsIsRefused() {
    assertThatThrownBy(() -> check(0, run -> run, "queue"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("nothing to time");
  }

  private static CaseResult check(double until, UnaryOperator<Run> tamper, String... contenders) {
    Subject subject =
        new Subject(
            new Case(
                "ring",
                "hold",
                Map.of("size", "20"),
                Optional.of(until),
                Optional.of(5L),
                List.of(),
                List.of(contenders),
                ""));
    return new Check(
            subject,
            name -> (end, digest) -> tamper.apply(subject.runner(name).run(end, digest)),
            AMPLE_SECONDS)
        .result(() -> {});
  }
}
