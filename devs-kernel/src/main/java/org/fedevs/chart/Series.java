package org.fedevs.chart;

import java.util.List;

/** One named line of a {@link Chart}. */
public record Series(String name, List<Point> points) {
  /** A point of a line. */
  public record Point(double x, double y) {}

  /** Copies the points. */
  public Series {
    points = List.copyOf(points);
  }
}
