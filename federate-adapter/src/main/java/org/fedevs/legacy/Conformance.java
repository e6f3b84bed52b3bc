package org.fedevs.legacy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.fedevs.error.RunFailedException;
import org.fedevs.model.Component;
import org.fedevs.run.RunOptions;

/**
 * Tells whether wrapped simulators keep the time contract and are deterministic.
 *
 * <p>Give it a wrapper, or a model that holds wrappers and so feeds them real input. An input that
 * nothing feeds gets small seeded random values. The runs last until the options' end time, or the
 * model's own, or 100.
 */
public final class Conformance {
  private static final int TURNS = 50;

  /**
   * The outcome of one check.
   *
   * @param detail what was seen or, for a failure, the wrapper, the time and the likely cause
   */
  public record Finding(String check, boolean passed, String detail) {}

  private final Supplier<? extends Component> subject;
  private final RunOptions options;
  private final List<Finding> findings = new ArrayList<>();

  private Conformance(Supplier<? extends Component> subject, RunOptions options) {
    this.subject = subject;
    this.options = options;
  }

  /**
   * Runs the checks, up to the first that fails.
   *
   * @param subject makes a fresh wrapper or model at each call
   * @throws org.fedevs.error.BadInputException if the model is wrong or holds no wrapper
   */
  public static List<Finding> check(Supplier<? extends Component> subject, RunOptions options) {
    return new Conformance(subject, options).run();
  }

  /** For a JUnit test, or any other: throws an {@link AssertionError} if a check fails. */
  public static void assertConforms(Supplier<? extends Component> subject) {
    assertConforms(subject, RunOptions.defaults());
  }

  /** As {@link #assertConforms(Supplier)}, with an end time or a seed of your own. */
  public static void assertConforms(Supplier<? extends Component> subject, RunOptions options) {
    String failures =
        check(subject, options).stream()
            .filter(finding -> !finding.passed())
            .map(finding -> finding.check() + ": " + finding.detail())
            .collect(Collectors.joining("\n"));
    if (!failures.isEmpty()) {
      throw new AssertionError(failures);
    }
  }

  private List<Finding> run() {
    Trial first = trial();
    if (passes("time contract", () -> completed(first).silence(), first::summary)
        && passes(
            "deterministic",
            () ->
                first
                    .difference(completed(trial()), true)
                    .map(d -> d + "; look for a clock, an unseeded generator or static state"),
            () -> "a second run gave the same history")
        && passes("no shared state", () -> inTurns(first), () -> "so did two runs that took turns")
        && first.hasEventDriven()) {
      passes(
          "next event time",
          () ->
              first
                  .difference(completed(trial().probing()), false)
                  .map(d -> d + "; stopping short of the next event time must change nothing"),
          () -> "nothing happened before the times that were announced");
    }
    return List.copyOf(findings);
  }

  private Trial trial() {
    return new Trial(subject.get(), options);
  }

  private static Trial completed(Trial trial) {
    try (trial) {
      trial.advanceToShare(1);
    }
    return trial;
  }

  private Optional<String> inTurns(Trial reference) {
    try (Trial one = trial();
        Trial other = trial()) {
      for (int turn = 1; turn <= TURNS; turn++) {
        one.advanceToShare((double) turn / TURNS);
        other.advanceToShare((double) turn / TURNS);
      }
      return reference
          .difference(one, true)
          .or(() -> reference.difference(other, true))
          .map(d -> d + "; two instances share a static field or a file");
    }
  }

  private boolean passes(String check, Supplier<Optional<String>> test, Supplier<String> praise) {
    Optional<String> failure;
    try {
      failure = test.get();
    } catch (RunFailedException e) {
      failure = Optional.of(String.valueOf(e.getMessage()));
    }
    findings.add(new Finding(check, failure.isEmpty(), failure.orElseGet(praise)));
    return failure.isEmpty();
  }
}
