package org.fedevs.palladio.internal.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import org.fedevs.chart.Series;

/** The response times of one scenario or operation, as results. */
public final class ResponseTimes {
  private static final int PLOTTED_STEP = 5;

  private final Totals totals = new Totals();
  private final Histogram histogram = new Histogram();

  /** Counts one run. */
  public void add(double responseTime, boolean failed) {
    totals.add(responseTime, failed);
    if (!failed) {
      histogram.add(responseTime);
    }
  }

  /** Declares the results, each named by a prefix and a measure. */
  public void declare(String prefix, BiConsumer<String, DoubleSupplier> results) {
    results.accept(prefix + ".completed", () -> (double) totals.completed());
    results.accept(prefix + ".failed", () -> (double) totals.failed());
    results.accept(prefix + ".meanResponse", totals::mean);
    results.accept(prefix + ".minResponse", () -> histogram.quantile(0));
    for (int percent : new int[] {50, 90, 95, 99}) {
      results.accept(prefix + ".p" + percent, () -> histogram.quantile(10 * percent));
    }
    results.accept(prefix + ".maxResponse", () -> histogram.quantile(1000));
  }

  /** The cumulative distribution. */
  public Series distribution(String name) {
    List<Series.Point> points = new ArrayList<>();
    for (int share = 0; share <= 1000 && totals.completed() > 0; share += PLOTTED_STEP) {
      points.add(new Series.Point(histogram.quantile(share), share / 1000.0));
    }
    return new Series(name, points);
  }
}
