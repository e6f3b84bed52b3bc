package org.fedevs.bench.internal.suite;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a user asks of a suite file.
 *
 * @param targets names of cases or workloads, or the user's own models; none for the whole suite
 * @param contenders those to run in place of the file's; none to keep the file's
 */
public record Selection(
    List<String> targets,
    boolean quick,
    Map<String, String> settings,
    Optional<Double> until,
    Optional<Long> seed,
    List<String> classPath,
    List<String> contenders) {
  /** The full suite as its file has it. */
  public static final Selection EVERYTHING =
      new Selection(
          List.of(), false, Map.of(), Optional.empty(), Optional.empty(), List.of(), List.of());
}
