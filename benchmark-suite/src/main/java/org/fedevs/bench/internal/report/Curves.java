package org.fedevs.bench.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fedevs.bench.internal.result.CaseResult;
import org.fedevs.bench.internal.result.Cell;
import org.fedevs.bench.internal.result.Results;
import org.fedevs.bench.internal.suite.Contender;
import org.fedevs.chart.Chart;
import org.fedevs.chart.Series;

/** The scaling curves that a run's results allow: over the model's size, and over federates. */
final class Curves {
  private Curves() {}

  static List<Chart> of(Results results) {
    List<Chart> charts = new ArrayList<>();
    results.cases().stream()
        .map(CaseResult::curve)
        .filter(curve -> !curve.isEmpty())
        .distinct()
        .forEach(curve -> overSize(results, curve).ifPresent(charts::add));
    overFederates(results, "embedded", "the embedded RTI").ifPresent(charts::add);
    overFederates(results, "portico", "Portico").ifPresent(charts::add);
    return charts;
  }

  private static Optional<Chart> overSize(Results results, String curve) {
    Map<String, List<Series.Point>> lines = new LinkedHashMap<>();
    for (CaseResult found : results.cases()) {
      for (Cell cell : found.cells()) {
        if (found.curve().equals(curve)) {
          speed(found, cell.contender())
              .ifPresent(y -> add(lines, cell.contender(), (double) found.atomics(), y));
        }
      }
    }
    return chart(curve + ": speed by size", "atomics", "events per second", lines);
  }

  private static Optional<Chart> overFederates(Results results, String rti, String title) {
    Map<String, List<Series.Point>> lines = new LinkedHashMap<>();
    for (CaseResult found : results.cases()) {
      for (Cell cell : found.cells()) {
        Optional<Contender.Federated> federated =
            Contender.Federated.named(cell.contender())
                .filter(f -> cell.contender().equals(rti + "-" + f.federates()));
        Optional<Double> alone = speed(found, Contender.SPECIALIZED);
        Optional<Double> split = speed(found, cell.contender());
        if (federated.isPresent() && alone.isPresent() && split.isPresent()) {
          add(lines, found.name(), federated.get().federates(), split.get() / alone.get());
        }
      }
    }
    return chart("Federations on " + title, "federates", "speed over a run with no RTI", lines);
  }

  private static Optional<Double> speed(CaseResult found, String contender) {
    return found.figures(contender).map(figures -> figures.eventsPerSecond().value());
  }

  private static void add(Map<String, List<Series.Point>> lines, String name, double x, double y) {
    lines.computeIfAbsent(name, key -> new ArrayList<>()).add(new Series.Point(x, y));
  }

  private static Optional<Chart> chart(
      String title, String xLabel, String yLabel, Map<String, List<Series.Point>> lines) {
    List<Series> series = new ArrayList<>();
    lines.forEach(
        (name, points) -> {
          points.sort(Comparator.comparingDouble(Series.Point::x));
          if (points.get(0).x() < points.get(points.size() - 1).x()) {
            series.add(new Series(name, points));
          }
        });
    return series.isEmpty()
        ? Optional.empty()
        : Optional.of(new Chart(title, xLabel, yLabel, series));
  }
}
