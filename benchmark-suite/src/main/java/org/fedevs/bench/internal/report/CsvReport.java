package org.fedevs.bench.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fedevs.bench.internal.result.CaseResult;
import org.fedevs.bench.internal.result.Cell;
import org.fedevs.bench.internal.result.Estimate.Interval;
import org.fedevs.bench.internal.result.Figures;
import org.fedevs.bench.internal.result.Results;
import org.fedevs.internal.io.Csv;

/** One row for each cell. A figure that a cell lacks is left empty. */
public final class CsvReport {
  private static final int VERSION = 1;
  private static final String HEADER =
      "formatVersion,case,contender,status,seed,until,atomics,events,digest,baseline,"
          + "eventsPerSecond,eventsPerSecondLow,eventsPerSecondHigh,ratio,ratioLow,ratioHigh,"
          + "bytesPerEvent,buildSeconds,coldSeconds,coldBuildSeconds,warmSeconds,note\n";

  private CsvReport() {}

  /** The text of the file. */
  public static String write(Results results) {
    StringBuilder text = new StringBuilder(HEADER);
    for (CaseResult found : results.cases()) {
      found.cells().forEach(cell -> text.append(Csv.row(row(found, cell))));
    }
    return text.toString();
  }

  private static List<Object> row(CaseResult found, Cell cell) {
    List<Object> row =
        new ArrayList<>(
            List.of(
                VERSION,
                found.name(),
                cell.contender(),
                cell.status(),
                found.seed(),
                orEmpty(cell.until()),
                found.atomics(),
                cell.events(),
                cell.digest(),
                orEmpty(found.baseline().map(Cell::contender))));
    Optional<Figures> figures = found.figures(cell);
    for (Optional<Interval> interval :
        List.of(figures.map(Figures::eventsPerSecond), figures.flatMap(Figures::ratio))) {
      row.add(orEmpty(interval.map(Interval::value)));
      row.add(orEmpty(interval.map(Interval::low)));
      row.add(orEmpty(interval.map(Interval::high)));
    }
    row.add(orEmpty(figures.flatMap(Figures::bytesPerEvent)));
    List<Function<Figures, Double>> times =
        List.of(
            Figures::buildSeconds,
            Figures::coldSeconds,
            Figures::coldBuildSeconds,
            Figures::warmSeconds);
    times.forEach(time -> row.add(orEmpty(figures.map(time))));
    row.add(cell.note());
    return row;
  }

  private static Object orEmpty(Optional<?> value) {
    return value.isPresent() ? value.get() : "";
  }
}
