package org.fedevs.bench.internal.result;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.fedevs.bench.internal.result.Estimate.Interval;

/**
 * What is reported of a timed cell. Times are medians, for one run; intervals are at 95%.
 *
 * @param ratio its speed over the baseline's; empty if the two were never timed side by side
 * @param bytesPerEvent empty if the JVM cannot tell
 * @param coldSeconds building and running for the first time in a JVM
 * @param coldBuildSeconds the part of that before the first event
 * @param warmSeconds running, after the warm-up and without building
 */
public record Figures(
    Interval eventsPerSecond,
    Optional<Interval> ratio,
    Optional<Double> bytesPerEvent,
    double buildSeconds,
    double coldSeconds,
    double coldBuildSeconds,
    double warmSeconds) {
  private static final double CONFIDENCE = 0.95;

  static Optional<Figures> of(Cell cell, Optional<Cell> baseline) {
    Optional<Estimate> speed = cell.cold().isEmpty() ? Optional.empty() : cell.speed();
    if (speed.isEmpty()) {
      return Optional.empty();
    }
    Interval eventsPerSecond = speed.get().interval(CONFIDENCE);
    Optional<Interval> ratio =
        baseline.equals(Optional.of(cell))
            ? Optional.of(new Interval(1, 1, 1))
            : baseline.flatMap(cell::speedOver).map(estimate -> estimate.interval(CONFIDENCE));
    double bytes = median(cell.samples(), sample -> (double) sample.bytes() / sample.events());
    return Optional.of(
        new Figures(
            eventsPerSecond,
            ratio,
            bytes < 0 ? Optional.empty() : Optional.of(bytes),
            median(cell.samples(), sample -> sample.buildSeconds() / sample.runs()),
            median(cell.cold(), sample -> sample.buildSeconds() + sample.seconds()),
            median(cell.cold(), Sample::buildSeconds),
            cell.events() / eventsPerSecond.value()));
  }

  private static double median(List<Sample> samples, ToDoubleFunction<Sample> figure) {
    return Estimate.median(samples.stream().map(figure::applyAsDouble).toList());
  }
}
