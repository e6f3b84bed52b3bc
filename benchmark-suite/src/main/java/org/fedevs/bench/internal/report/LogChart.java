package org.fedevs.bench.internal.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fedevs.chart.Chart;
import org.fedevs.chart.Series;
import org.fedevs.internal.io.Markup;

/** Draws lines over two logarithmic axes, as a figure of the HTML report. */
final class LogChart {
  private static final int WIDTH = 380;
  private static final int HEIGHT = 270;
  private static final int LEFT = 62;
  private static final int RIGHT = WIDTH - 30;
  private static final int TOP = 12;
  private static final int BOTTOM = HEIGHT - 42;
  private static final int MOST_TICKS = 8;

  /** The style sheet has this many colours. */
  private static final int COLOURS = 8;

  private final Chart chart;
  private final List<Double> xTicks;
  private final List<Double> yTicks;
  private final StringBuilder html = new StringBuilder();

  private LogChart(Chart chart) {
    this.chart = chart;
    List<Series.Point> points = chart.series().stream().flatMap(s -> s.points().stream()).toList();
    xTicks = points.stream().map(Series.Point::x).distinct().sorted().toList();
    List<Double> ys = points.stream().map(Series.Point::y).sorted().toList();
    yTicks = ticks(ys.get(0), ys.get(ys.size() - 1));
  }

  /** A figure with a caption and a legend. All values must be positive. */
  static String html(Chart chart) {
    return new LogChart(chart).draw();
  }

  /**
   * Round values that enclose a range: 1, 2 and 5 in each decade if they fit, otherwise decades.
   */
  private static List<Double> ticks(double low, double high) {
    double[] steps = high / low < 50 ? new double[] {1, 2, 5} : new double[] {1};
    List<Double> ticks = new ArrayList<>();
    for (double decade = Math.floor(Math.log10(low)); ; decade++) {
      for (double step : steps) {
        double tick = step * Math.pow(10, decade);
        if (tick <= low) {
          ticks.clear();
        }
        ticks.add(tick);
        if (tick >= high && ticks.size() > 1) {
          return ticks;
        }
      }
    }
  }

  private String draw() {
    String title = Markup.escape(chart.title());
    add("<figure><figcaption>%s</figcaption>", title);
    add("<svg viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"%s\">", WIDTH, HEIGHT, title);
    drawAxes();
    for (int i = 0; i < chart.series().size(); i++) {
      drawLine(chart.series().get(i), i % COLOURS);
    }
    add("</svg><ul class=\"legend\">");
    for (int i = 0; i < chart.series().size(); i++) {
      add(
          "<li><i class=\"s%d\"></i>%s</li>",
          i % COLOURS, Markup.escape(chart.series().get(i).name()));
    }
    add("</ul></figure>\n");
    return html.toString();
  }

  private void drawAxes() {
    for (double tick : yTicks) {
      add("<path class=\"grid\" d=\"M%d %.1fH%d\"/>", LEFT, y(tick), RIGHT);
      label(LEFT - 8, y(tick) + 4, "end", shortest(tick));
    }
    for (int i = 0; i < xTicks.size(); i += 1 + xTicks.size() / MOST_TICKS) {
      label(x(xTicks.get(i)), BOTTOM + 17, "middle", Units.count(Math.round(xTicks.get(i))));
    }
    label((LEFT + RIGHT) / 2.0, HEIGHT - 6, "middle", chart.xLabel());
    add("<g transform=\"translate(12 %d) rotate(-90)\">", (TOP + BOTTOM) / 2);
    label(0, 0, "middle", chart.yLabel());
    add("</g>");
  }

  private void drawLine(Series line, int colour) {
    add("<g class=\"s%d\"><polyline points=\"", colour);
    line.points().forEach(point -> add("%.1f,%.1f ", x(point.x()), y(point.y())));
    add("\"/>");
    for (Series.Point point : line.points()) {
      add("<circle cx=\"%.1f\" cy=\"%.1f\" r=\"3.5\">", x(point.x()), y(point.y()));
      add("<title>%s: %s</title></circle>", Markup.escape(line.name()), Units.rate(point.y()));
    }
    add("</g>");
  }

  private static String shortest(double tick) {
    String[] parts = Units.rate(tick).split(" ", -1);
    parts[0] = new BigDecimal(parts[0]).stripTrailingZeros().toPlainString();
    return String.join(" ", parts);
  }

  private void label(double x, double y, String anchor, String text) {
    add(
        "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>",
        x, y, anchor, Markup.escape(text));
  }

  private double x(double value) {
    return LEFT + (RIGHT - LEFT) * along(value, xTicks);
  }

  private double y(double value) {
    return BOTTOM - (BOTTOM - TOP) * along(value, yTicks);
  }

  private static double along(double value, List<Double> ticks) {
    return Math.log(value / ticks.get(0)) / Math.log(ticks.get(ticks.size() - 1) / ticks.get(0));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private void add(String format, Object... values) {
    html.append(String.format(Locale.ROOT, format, values));
  }
}
