package org.fedevs.report;

import java.util.List;
import java.util.stream.DoubleStream;
import org.fedevs.federation.FederateReport;
import org.fedevs.federation.FederateReport.Span;
import org.fedevs.internal.io.Numbers;

/** Draws each federate's busy and waiting time over the run, one band each. */
final class TimelineSvg {
  private static final double WIDTH = 860;
  private static final double TOP = 30;
  private static final double BAND = 34;
  private static final double GAP = 8;
  private static final String WAITING = "fill='#dde1e6' shape-rendering='crispEdges'";

  private TimelineSvg() {}

  static String of(List<FederateReport> federates) {
    double left =
        24
            + federates.stream()
                .mapToDouble(f -> Words.width(Words.label(f.name()), 11))
                .max()
                .orElse(0);
    DoubleStream lengths =
        federates.stream()
            .mapToDouble(f -> f.timeline().stream().mapToDouble(TimelineSvg::seconds).sum());
    Axis clock =
        Axis.spanning(DoubleStream.concat(DoubleStream.of(0), lengths).summaryStatistics());
    Svg svg = new Svg();
    svg.text(left, 18, "Coloured: the share of the time spent busy. Grey: waiting.", "");
    double top = TOP;
    for (int number = 0; number < federates.size(); number++, top += BAND + GAP) {
      FederateReport federate = federates.get(number);
      String busy = "fill='" + Palette.colour(number) + "' shape-rendering='crispEdges'";
      svg.text(12, top + BAND / 2 + 4, Words.label(federate.name()), "");
      double start = 0;
      for (Span span : federate.timeline()) {
        // Rounded as they will be printed, so that neighbours leave no seam.
        double x = Math.rint(10 * (left + WIDTH * clock.share(start))) / 10;
        start += seconds(span);
        double width = Math.rint(10 * (left + WIDTH * clock.share(start))) / 10 - x;
        double share = seconds(span) > 0 ? span.busySeconds() / seconds(span) : 0;
        String time = Words.number(span.simulatedTime());
        svg.group("span", Math.round(100 * share) + "% busy, up to simulated time " + time)
            .rect(x, top, width, BAND, WAITING)
            .rect(x, top + BAND * (1 - share), width, BAND * share, busy)
            .end();
      }
    }
    for (double tick : clock.ticks()) {
      double x = left + WIDTH * clock.share(tick);
      svg.path("M" + Svg.point(x, top - 4) + "v5", "stroke='#59636e'")
          .text(x, top + 14, Numbers.format(tick) + " s", "text-anchor='middle'");
    }
    return svg.document("Busy and waiting time", left + WIDTH + 40, top + 26);
  }

  private static double seconds(Span span) {
    return span.busySeconds() + span.waitingSeconds();
  }
}
