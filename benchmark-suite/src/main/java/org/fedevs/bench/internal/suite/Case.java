package org.fedevs.bench.internal.suite;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One model with its settings, and those who are to run it.
 *
 * @param target what {@code fedevs run} would be given
 * @param until the end time; empty for the model's own
 * @param seed empty for a federation file's own
 * @param curve the name of the scaling curve that the case is a point of; empty if there is none
 */
public record Case(
    String name,
    String target,
    Map<String, String> settings,
    Optional<Double> until,
    Optional<Long> seed,
    List<String> classPath,
    List<String> contenders,
    String curve) {
  /** Refuses, with an {@link IllegalArgumentException}, what no suite file could say. */
  public Case {
    contenders.forEach(contender -> Contender.named(contender, target));
    if (until.filter(time -> !(time >= 0)).isPresent()) {
      throw new IllegalArgumentException("until must be at least 0");
    }
  }
}
