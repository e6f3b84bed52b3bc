package org.fedevs.palladio.internal.measure;

import java.util.ArrayList;
import java.util.List;
import org.fedevs.chart.Series;

/**
 * A weighted mean for each stretch of a run. Stretches double in length as the run outgrows them.
 */
public final class Timeline {
  private static final int STRETCHES = 128;

  private final double[] sums = new double[STRETCHES];
  private final double[] weights = new double[STRETCHES];
  private double length = 0x1p-40;
  private double perLength = 0x1p40;

  /** Adds an observation. */
  public void add(double time, double value) {
    int stretch = stretchOf(time);
    sums[stretch] += value;
    weights[stretch]++;
  }

  /** Adds a level that held for a span of time. */
  void hold(double from, double to, double level) {
    int last = stretchOf(to);
    double start = from;
    for (int stretch = (int) (from * perLength); stretch <= last; stretch++) {
      double end = stretch == last ? to : (stretch + 1) * length;
      sums[stretch] += level * (end - start);
      weights[stretch] += end - start;
      start = end;
    }
  }

  private int stretchOf(double time) {
    while (time * perLength >= STRETCHES) {
      for (int i = 0; i < STRETCHES; i++) {
        sums[i] = i < STRETCHES / 2 ? sums[2 * i] + sums[2 * i + 1] : 0;
        weights[i] = i < STRETCHES / 2 ? weights[2 * i] + weights[2 * i + 1] : 0;
      }
      length *= 2;
      perLength /= 2;
    }
    return (int) (time * perLength);
  }

  Timeline copy() {
    Timeline copy = new Timeline();
    System.arraycopy(sums, 0, copy.sums, 0, STRETCHES);
    System.arraycopy(weights, 0, copy.weights, 0, STRETCHES);
    copy.length = length;
    copy.perLength = perLength;
    return copy;
  }

  /** The means up to the end of the run, each at the middle of its stretch. */
  public Series series(String name, double end) {
    List<Series.Point> points = new ArrayList<>();
    for (int i = 0; i < STRETCHES; i++) {
      if (weights[i] > 0) {
        points.add(
            new Series.Point(
                (i * length + Math.min(end, (i + 1) * length)) / 2, sums[i] / weights[i]));
      }
    }
    return new Series(name, points);
  }
}
