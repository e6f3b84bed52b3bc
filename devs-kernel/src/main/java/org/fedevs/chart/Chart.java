package org.fedevs.chart;

import java.util.List;

/** Lines over common axes. */
public record Chart(String title, String xLabel, String yLabel, List<Series> series) {
  /** Copies the lines. */
  public Chart {
    series = List.copyOf(series);
  }
}
