package org.fedevs.bench.internal.result;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * One contender in one case.
 *
 * @param note why it was cut, was skipped or failed; otherwise empty
 * @param until the end time of its runs; empty if they go on until nothing is left to do
 * @param events the transitions of one run
 * @param digest of the checked run; empty for a hand-written program
 * @param cold the first run of each JVM
 */
public record Cell(
    String contender,
    Status status,
    String note,
    Optional<Double> until,
    long events,
    String digest,
    List<Sample> cold,
    List<Sample> samples) {

  /** What became of a cell. */
  public enum Status {
    /** It agrees with the default scheduler over the whole run. */
    OK,
    /** It agrees up to an earlier end time, where the time budget stops it. */
    CUT,
    /** It cannot run this case, as when a model has too few parts for four federates. */
    SKIPPED,
    /** It gives another result than the default scheduler. */
    WRONG,
    /** Its run broke off. */
    FAILED;

    @JsonValue
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A cell that is not timed, for a reason. */
  public static Cell untimed(String contender, Status status, String note) {
    return new Cell(contender, status, note, Optional.empty(), 0, "", List.of(), List.of());
  }

  /** Whether the contender passed the check and has not failed since. */
  public boolean passed() {
    return status == Status.OK || status == Status.CUT;
  }

  /** This cell with another JVM's first run. */
  public Cell withCold(Sample sample) {
    return new Cell(contender, status, note, until, events, digest, plus(cold, sample), samples);
  }

  /** This cell with another timed turn. */
  public Cell withSample(Sample sample) {
    return new Cell(contender, status, note, until, events, digest, cold, plus(samples, sample));
  }

  /** Events per second, if there is a sample. */
  public Optional<Estimate> speed() {
    Map<Integer, List<Double>> forks = new TreeMap<>();
    samples.forEach(sample -> forkOf(sample, forks).add(sample.logSpeed()));
    return estimate(forks);
  }

  /** The ratio of speeds, from pairs of samples taken side by side, if there is such a pair. */
  public Optional<Estimate> speedOver(Cell other) {
    Map<List<Integer>, Sample> partners = new HashMap<>();
    other.samples.forEach(sample -> partners.put(List.of(sample.fork(), sample.turn()), sample));
    Map<Integer, List<Double>> forks = new TreeMap<>();
    for (Sample sample : samples) {
      Sample partner = partners.get(List.of(sample.fork(), sample.turn()));
      if (partner != null) {
        forkOf(sample, forks).add(sample.logSpeed() - partner.logSpeed());
      }
    }
    return estimate(forks);
  }

  private static List<Double> forkOf(Sample sample, Map<Integer, List<Double>> forks) {
    return forks.computeIfAbsent(sample.fork(), fork -> new ArrayList<>());
  }

  private static Optional<Estimate> estimate(Map<Integer, List<Double>> forks) {
    return forks.isEmpty() ? Optional.empty() : Optional.of(Estimate.of(forks.values()));
  }

  private static List<Sample> plus(List<Sample> samples, Sample another) {
    return Stream.concat(samples.stream(), Stream.of(another)).toList();
  }
}
