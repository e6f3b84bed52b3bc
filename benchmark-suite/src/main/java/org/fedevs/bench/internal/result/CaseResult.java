package org.fedevs.bench.internal.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fedevs.bench.internal.baseline.Baseline;
import org.fedevs.bench.internal.suite.Contender;

/**
 * One case and its cells.
 *
 * @param parameters the value of every parameter, defaults included
 * @param until the end time; empty if the model runs until nothing is left to do
 * @param digest of the whole run on the default scheduler
 */
public record CaseResult(
    String name,
    String target,
    String curve,
    Map<String, String> parameters,
    long seed,
    Optional<Double> until,
    long atomics,
    String digest,
    List<Cell> cells) {

  /** The cell of a contender. */
  public Optional<Cell> cell(String contender) {
    return cells.stream().filter(cell -> cell.contender().equals(contender)).findFirst();
  }

  /** This case with a contender's cell replaced. */
  public CaseResult with(Cell changed) {
    List<Cell> all =
        cells.stream().map(c -> c.contender().equals(changed.contender()) ? changed : c).toList();
    return new CaseResult(name, target, curve, parameters, seed, until, atomics, digest, all);
  }

  /** Whether no contender gave another result than the default scheduler. */
  public boolean agrees() {
    return cells.stream().noneMatch(cell -> cell.status() == Cell.Status.WRONG);
  }

  /** The hand-written program against which the gate measures the others. */
  public String anchor() {
    return Baseline.of(target).stream().map(Baseline::name).findFirst().orElse(Contender.YARDSTICK);
  }

  /** The cell that reports give ratios to: one that runs the same model, by hand if possible. */
  public Optional<Cell> baseline() {
    return Stream.of(anchor(), "generic", Contender.SPECIALIZED)
        .filter(contender -> !contender.equals(Contender.YARDSTICK))
        .flatMap(contender -> cell(contender).filter(Cell::passed).stream())
        .findFirst();
  }

  /** What is reported of a cell, if it was timed. */
  public Optional<Figures> figures(Cell cell) {
    boolean otherWork = cell.contender().equals(Contender.YARDSTICK);
    return Figures.of(cell, otherWork ? Optional.empty() : baseline());
  }

  /** What is reported of a contender, if it took part and was timed. */
  public Optional<Figures> figures(String contender) {
    return cell(contender).flatMap(this::figures);
  }
}
