package org.fedevs.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fedevs.chart.Chart;
import org.fedevs.chart.Series;
import org.fedevs.chart.Series.Point;
import org.fedevs.internal.io.Numbers;

/** Draws a chart as SVG. Java's chart libraries need AWT's fonts, which servers often lack. */
final class ChartSvg {
  private static final double LEFT = 90;
  private static final double TOP = 36;
  private static final double WIDTH = 430;
  private static final double HEIGHT = 220;
  private static final int MOST_MARKED = 30;
  private static final String MIDDLE = "text-anchor='middle'";
  private static final String GRID = "stroke='#dde1e6'";

  private final Svg svg = new Svg();
  private final Chart chart;
  private final Axis across;
  private final Axis up;

  private ChartSvg(Chart chart) {
    this.chart = chart;
    across = axis(chart, Point::x);
    up = axis(chart, Point::y);
  }

  static String of(Chart chart) {
    return new ChartSvg(chart).draw();
  }

  private String draw() {
    double bottom = TOP + HEIGHT;
    svg.text(12, 20, Words.label(chart.title()), "font-size='13' font-weight='bold'");
    for (double tick : across.ticks()) {
      svg.path("M" + Svg.point(x(tick), TOP) + "v" + HEIGHT, GRID)
          .text(x(tick), bottom + 16, Numbers.format(tick), MIDDLE);
    }
    for (double tick : up.ticks()) {
      svg.path("M" + Svg.point(LEFT, y(tick)) + "h" + WIDTH, GRID)
          .text(LEFT - 6, y(tick) + 4, Numbers.format(tick), "text-anchor='end'");
    }
    svg.text(LEFT + WIDTH / 2, bottom + 34, Words.label(chart.xLabel()), MIDDLE)
        .text(
            -TOP - HEIGHT / 2,
            16,
            Words.label(chart.yLabel()),
            MIDDLE + " transform='rotate(-90)'");
    double legend = bottom + 44;
    for (int i = 0; i < chart.series().size(); i++) {
      Series series = chart.series().get(i);
      String pen = "fill='none' stroke='" + Palette.colour(i) + "' stroke-width='2'";
      pen += i < 8 ? "" : " stroke-dasharray='" + 2 * (i / 8) + "'";
      svg.group("series", series.name());
      line(series.points(), pen);
      legend += 15;
      svg.path("M" + Svg.point(LEFT, legend - 4) + "h16", pen)
          .text(LEFT + 22, legend, Words.label(series.name()), "")
          .end();
    }
    return svg.document(chart.title(), LEFT + WIDTH + 40, legend + 12);
  }

  /** A point that is not finite leaves a gap. Of a long line, only what shows is drawn. */
  private void line(List<Point> points, String pen) {
    StringBuilder moves = new StringBuilder();
    List<Point> column = new ArrayList<>();
    boolean joined = false;
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      if (!isFinite(point)) {
        joined = false;
        continue;
      } else if (points.size() <= MOST_MARKED) {
        svg.rect(x(point.x()) - 1.5, y(point.y()) - 1.5, 3, 3, pen);
      }
      column.add(point);
      boolean sameColumn =
          i + 1 < points.size()
              && isFinite(points.get(i + 1))
              && (long) x(points.get(i + 1).x()) == (long) x(point.x());
      if (!sameColumn) {
        for (Point shown : outline(column)) {
          moves.append(joined ? 'L' : 'M').append(Svg.point(x(shown.x()), y(shown.y())));
          joined = true;
        }
        column.clear();
      }
    }
    svg.path(moves, pen + " stroke-linejoin='round'");
  }

  /** The first, lowest, highest and last of the points in one column of pixels. */
  private static List<Point> outline(List<Point> column) {
    if (column.size() <= 4) {
      return column;
    }
    Point low = column.get(0);
    Point high = low;
    for (Point point : column) {
      low = point.y() < low.y() ? point : low;
      high = point.y() > high.y() ? point : high;
    }
    return List.of(column.get(0), low, high, column.get(column.size() - 1));
  }

  private double x(double value) {
    return LEFT + WIDTH * across.share(value);
  }

  private double y(double value) {
    return TOP + HEIGHT * (1 - up.share(value));
  }

  private static boolean isFinite(Point point) {
    return Double.isFinite(point.x()) && Double.isFinite(point.y());
  }

  private static Axis axis(Chart chart, ToDoubleFunction<Point> coordinate) {
    return Axis.spanning(
        chart.series().stream()
            .flatMap(series -> series.points().stream())
            .filter(ChartSvg::isFinite)
            .mapToDouble(coordinate)
            .summaryStatistics());
  }
}
