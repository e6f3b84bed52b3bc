package org.fedevs.bench.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fedevs.bench.internal.compare.Finding.Verdict;
import org.fedevs.bench.internal.result.CaseResult;
import org.fedevs.bench.internal.result.Cell;
import org.fedevs.bench.internal.result.Estimate;
import org.fedevs.bench.internal.result.Estimate.Interval;
import org.fedevs.bench.internal.result.Results;
import org.fedevs.bench.internal.suite.Contender;

/**
 * Compares two runs. It never looks at a time as such, only at a contender's speed over that of the
 * hand-written program which took turns with it, so a faster or busier machine cancels out.
 */
public final class Judge {
  /** For the default scheduler. The many other cells together get the same chance of an alarm. */
  private static final double CHANCE_OF_ALARM = 0.01;

  private final Results older;
  private final Results newer;
  private final double threshold;
  private final long otherCells;
  private final List<Finding> findings = new ArrayList<>();

  private Judge(Results older, Results newer, double threshold) {
    this.older = older;
    this.newer = newer;
    this.threshold = threshold;
    otherCells =
        newer.cases().stream()
            .flatMap(found -> found.cells().stream().map(Cell::contender))
            .filter(name -> Contender.isKernel(name) && !name.equals(Contender.SPECIALIZED))
            .count();
  }

  /**
   * The findings, in the order of the newer run's cases.
   *
   * @param threshold the share by which a time may grow, such as 0.15
   */
  public static List<Finding> compare(Results older, Results newer, double threshold) {
    Judge judge = new Judge(older, newer, threshold);
    newer.cases().forEach(judge::compareCase);
    for (CaseResult before : older.cases()) {
      if (newer.named(before.name()).isEmpty()) {
        judge.add(before, "", Verdict.NOT_COMPARED, "only the old run has it");
      }
    }
    return judge.findings;
  }

  private void compareCase(CaseResult now) {
    for (Cell cell : now.cells()) {
      if (!cell.passed() && cell.status() != Cell.Status.SKIPPED) {
        add(now, cell.contender(), Verdict.CHANGED, cell.note());
      }
    }
    CaseResult before = older.named(now.name()).orElse(null);
    if (before == null) {
      add(now, "", Verdict.NOT_COMPARED, "only the new run has it");
    } else if (!isSameWork(before, now)) {
      add(now, "", Verdict.NOT_COMPARED, "the parameters, seed or end time differ");
    } else if (!before.digest().equals(now.digest())) {
      add(now, "", Verdict.CHANGED, "the digest was " + before.digest() + ", is " + now.digest());
    } else {
      now.cells().stream()
          .filter(cell -> cell.passed() && Contender.isKernel(cell.contender()))
          .forEach(cell -> compareCell(before, now, cell));
    }
  }

  /** A parameter that only one version of the model has does not make it another case. */
  private static boolean isSameWork(CaseResult before, CaseResult now) {
    return before.seed() == now.seed()
        && before.until().equals(now.until())
        && now.parameters().entrySet().stream()
            .allMatch(
                p ->
                    before
                        .parameters()
                        .getOrDefault(p.getKey(), p.getValue())
                        .equals(p.getValue()));
  }

  private void compareCell(CaseResult before, CaseResult now, Cell cell) {
    String contender = cell.contender();
    Optional<Cell> earlier = before.cell(contender).filter(Cell::passed);
    Optional<Estimate> was = relativeSpeed(before, contender);
    Optional<Estimate> is = relativeSpeed(now, contender);
    boolean sameEnd = earlier.filter(old -> old.until().equals(cell.until())).isPresent();
    if (sameEnd && !earlier.orElseThrow().digest().equals(cell.digest())) {
      add(now, contender, Verdict.CHANGED, "the digest differs");
    } else if (was.isEmpty() || is.isEmpty()) {
      add(now, contender, Verdict.NOT_COMPARED, "the digest is the same; it was not timed in both");
    } else if (Contender.Federated.named(contender).isPresent()
        && older.environment().cores() != newer.environment().cores()) {
      add(now, contender, Verdict.NOT_COMPARED, "the machines have different numbers of cores");
    } else {
      double chance =
          contender.equals(Contender.SPECIALIZED) ? CHANCE_OF_ALARM : CHANCE_OF_ALARM / otherCells;
      Interval time = was.get().over(is.get()).interval(1 - chance);
      String detail =
          String.format(
              Locale.ROOT,
              "time %+.0f%% (%+.0f%% to %+.0f%%) against %s",
              100 * (time.value() - 1),
              100 * (time.low() - 1),
              100 * (time.high() - 1),
              now.anchor());
      add(now, contender, verdict(time), detail);
    }
  }

  private static Optional<Estimate> relativeSpeed(CaseResult found, String contender) {
    return found
        .cell(found.anchor())
        .flatMap(anchor -> found.cell(contender).flatMap(cell -> cell.speedOver(anchor)));
  }

  private Verdict verdict(Interval time) {
    double limit = 1 + threshold;
    if (time.value() > limit) {
      return time.low() > 1 ? Verdict.REGRESSION : Verdict.INCONCLUSIVE;
    } else if (time.high() > limit * limit) {
      return Verdict.INCONCLUSIVE;
    }
    return time.value() < 1 / limit && time.high() < 1 ? Verdict.FASTER : Verdict.OK;
  }

  private void add(CaseResult found, String contender, Verdict verdict, String detail) {
    findings.add(new Finding(found.name(), contender, verdict, detail));
  }
}
