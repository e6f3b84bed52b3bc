package org.fedevs.bench.internal.result;

import java.util.List;
import java.util.Optional;
import org.fedevs.bench.internal.suite.Suite;

/**
 * All that a benchmark run has found so far.
 *
 * @param started in UTC, as ISO 8601
 * @param complete false while the run goes on, and so in the file of one that was interrupted
 */
public record Results(
    String started,
    double seconds,
    boolean complete,
    Environment environment,
    Suite suite,
    List<CaseResult> cases) {

  /** The case of this name. */
  public Optional<CaseResult> named(String name) {
    return cases.stream().filter(found -> found.name().equals(name)).findFirst();
  }

  /** One line for each contender that gave a wrong result or failed. */
  public List<String> faults() {
    return cases.stream()
        .flatMap(
            found ->
                found.cells().stream()
                    .filter(cell -> !cell.passed() && cell.status() != Cell.Status.SKIPPED)
                    .map(cell -> found.name() + ", " + cell.contender() + ": " + cell.note()))
        .toList();
  }
}
