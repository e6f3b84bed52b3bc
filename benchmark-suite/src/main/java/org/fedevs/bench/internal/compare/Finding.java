package org.fedevs.bench.internal.compare;

/**
 * What a comparison says of one contender, or of a whole case.
 *
 * @param contender empty for the case as a whole
 */
public record Finding(String caseName, String contender, Verdict verdict, String detail) {
  /** The kinds of finding, the gravest first. */
  public enum Verdict {
    /** The model's history differs, or the new run's contenders disagree or failed. */
    CHANGED("CHANGED"),
    /** Slower by more than the threshold, and not by chance. */
    REGRESSION("REGRESSION"),
    /** The noise could hide a slow-down. */
    INCONCLUSIVE("inconclusive"),
    /** Only one run has it, or the two measured different things. */
    NOT_COMPARED("not compared"),
    /** Faster by more than the threshold, and not by chance. */
    FASTER("faster"),
    /** Within the threshold. */
    OK("ok");

    private final String label;

    Verdict(String label) {
      this.label = label;
    }

    /** Whether the gate fails on it. */
    public boolean fails() {
      return this == CHANGED || this == REGRESSION;
    }

    @Override
    public String toString() {
      return label;
    }
  }

  /** Whether it only says that a case has no counterpart. */
  public boolean isUnmatchedCase() {
    return verdict == Verdict.NOT_COMPARED && contender.isEmpty();
  }

  @Override
  public String toString() {
    return caseName + (contender.isEmpty() ? "" : ", " + contender) + ": " + detail;
  }
}
