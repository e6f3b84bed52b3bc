package org.fedevs.bench;

import java.util.List;

/** How a benchmark run or a comparison came out. */
public final class Outcome {
  private final List<String> failures;
  private final String text;
  private final String markdown;

  Outcome(List<String> failures, String text, String markdown) {
    this.failures = List.copyOf(failures);
    this.text = text;
    this.markdown = markdown;
  }

  /** One line for each wrong result, broken run or regression; none if all is well. */
  public List<String> failures() {
    return failures;
  }

  /** The tables for a terminal. */
  public String text() {
    return text;
  }

  /** The same for the summary page of a CI job. */
  public String markdown() {
    return markdown;
  }
}
