package org.fedevs.report;

import static org.fedevs.report.Words.pixel;

import org.fedevs.internal.io.Markup;

/** Collects SVG elements. Text is escaped here; styles are the caller's own constants. */
final class Svg {
  private final StringBuilder body = new StringBuilder();

  Svg raw(String markup) {
    body.append(markup).append('\n');
    return this;
  }

  Svg rect(double x, double y, double width, double height, String style) {
    return raw(
        "<rect x='%s' y='%s' width='%s' height='%s' %s/>"
            .formatted(pixel(x), pixel(y), pixel(width), pixel(height), style));
  }

  Svg text(double x, double y, String text, String style) {
    return raw(
        "<text x='%s' y='%s' %s>%s</text>"
            .formatted(pixel(x), pixel(y), style, Markup.escape(text)));
  }

  Svg path(CharSequence moves, String style) {
    return raw("<path d='" + moves + "' " + style + "/>");
  }

  /** Opens a group that shows a tool tip. */
  Svg group(String kind, String tip) {
    return raw("<g class='" + kind + "'><title>" + Markup.escape(tip) + "</title>");
  }

  Svg end() {
    return raw("</g>");
  }

  static String point(double x, double y) {
    return pixel(x) + "," + pixel(y);
  }

  /** The whole drawing, which stands as a file or inside a page. */
  String document(String title, double width, double height) {
    String size = "width='%1$s' height='%2$s' viewBox='0 0 %1$s %2$s'";
    return "<svg xmlns='http://www.w3.org/2000/svg' role='img' data-format-version='1' "
        + size.formatted(pixel(Math.ceil(width)), pixel(Math.ceil(height)))
        + " font-family='DejaVu Sans Mono,Menlo,Consolas,monospace' font-size='11' fill='#1f2328'>\n"
        + ("<title>" + Markup.escape(title) + "</title>\n")
        + "<rect width='100%' height='100%' fill='#fff'/>\n"
        + body
        + "</svg>\n";
  }
}
