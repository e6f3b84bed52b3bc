package org.fedevs.bench.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fedevs.bench.internal.result.CaseResult;
import org.fedevs.bench.internal.result.Estimate.Interval;
import org.fedevs.bench.internal.result.Figures;
import org.fedevs.bench.internal.result.Results;
import org.fedevs.internal.io.Markup;

/** The whole run in one SVG file for documents: a row for each case, on a logarithmic axis. */
public final class Overview {
  private static final int WIDTH = 760;
  private static final int LEFT = 140;
  private static final int RIGHT = WIDTH - 80;
  private static final int TOP = 64;
  private static final int ROW = 26;
  private static final int LONGEST_NAME = 18;
  private static final String BY_HAND = "by hand";

  /** A contender's mark; the shapes differ too, for those who cannot tell the colours apart. */
  private record Mark(String contender, String shape, String paint) {}

  private static final List<Mark> MARKS =
      List.of(
          new Mark("generic", "m-4-4h8v8h-8z", "fill=\"#c8553d\""),
          new Mark("scan", "m0-5 5 9h-10z", "fill=\"#b8860b\""),
          new Mark("queue", "m0-5 5 5-5 5-5-5z", "fill=\"#2a9d8f\""),
          new Mark("specialized", "m-6 0a6 6 0 1 0 12 0a6 6 0 1 0-12 0", "fill=\"#1f5fbf\""),
          new Mark(BY_HAND, "m-1.5-9h3v18h-3z", "fill=\"#333\""));

  private final List<CaseResult> cases;
  private final StringBuilder svg = new StringBuilder();
  private final double lowest;
  private final double highest;

  private Overview(Results results) {
    cases = results.cases().stream().filter(c -> c.figures("specialized").isPresent()).toList();
    List<Double> decades =
        cases.stream()
            .flatMap(found -> MARKS.stream().flatMap(mark -> speed(found, mark).stream()))
            .map(Math::log10)
            .sorted()
            .toList();
    lowest = decades.isEmpty() ? 0 : Math.floor(decades.get(0));
    highest = decades.isEmpty() ? 1 : Math.floor(decades.get(decades.size() - 1)) + 1;
  }

  /** The text of the file. */
  public static String write(Results results) {
    return new Overview(results).draw();
  }

  private String draw() {
    int bottom = TOP + ROW * cases.size();
    svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + WIDTH + "\" viewBox=\"0 0 ");
    svg.append(WIDTH).append(' ').append(bottom + 30);
    svg.append("\" font-family=\"sans-serif\" font-size=\"13\" role=\"img\">\n");
    svg.append("<title>Events per second, by workload and scheduler</title>\n");
    svg.append("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
    text(12, 22, "start", "Events per second, warm (logarithmic)");
    text(WIDTH - 12, 46, "end", "specialized");
    for (int i = 0; i < MARKS.size(); i++) {
      path(LEFT + 100 * i, 42, MARKS.get(i).shape(), MARKS.get(i).paint());
      text(LEFT + 100 * i + 11, 46, "start", MARKS.get(i).contender());
    }
    for (double decade = lowest; decade <= highest; decade++) {
      double tick = Math.pow(10, decade);
      path(x(tick), TOP, "V" + bottom, "stroke=\"#ccc\"");
      text(x(tick), bottom + 18, "middle", Units.rate(tick).replaceFirst("\\.0+", ""));
    }
    for (int i = 0; i < cases.size(); i++) {
      drawRow(cases.get(i), TOP + ROW * (i + 0.5));
    }
    return svg.append("</svg>\n").toString();
  }

  private void drawRow(CaseResult found, double y) {
    String name = found.name();
    int excess = name.codePointCount(0, name.length()) - LONGEST_NAME;
    String shown = excess > 0 ? "…" + name.substring(name.offsetByCodePoints(0, excess)) : name;
    text(LEFT - 12, y + 4, "end", shown);
    path(LEFT, y, "H" + RIGHT, "stroke=\"#eee\"");
    for (Mark mark : MARKS) {
      speed(found, mark).ifPresent(speed -> path(x(speed), y, mark.shape(), mark.paint()));
    }
    double speed = found.figures("specialized").orElseThrow().eventsPerSecond().value();
    text(WIDTH - 12, y + 4, "end", Units.rate(speed));
  }

  private static Optional<Double> speed(CaseResult found, Mark mark) {
    Optional<Figures> figures =
        mark.contender().equals(BY_HAND)
            ? found.figures(found.anchor()).filter(all -> all.ratio().isPresent())
            : found.figures(mark.contender());
    return figures.map(Figures::eventsPerSecond).map(Interval::value);
  }

  private double x(double speed) {
    return LEFT + (RIGHT - LEFT) * (Math.log10(speed) - lowest) / (highest - lowest);
  }

  private void path(double x, double y, String shape, String paint) {
    svg.append(String.format(Locale.ROOT, "<path d=\"M%.1f %.1f%s\" %s/>", x, y, shape, paint));
    svg.append('\n');
  }

  private void text(double x, double y, String anchor, String text) {
    svg.append(
        String.format(
            Locale.ROOT, "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">", x, y, anchor));
    svg.append(Markup.escape(text)).append("</text>\n");
  }
}
