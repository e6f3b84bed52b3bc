package org.fedevs.report;

import java.util.ArrayList;
import java.util.List;
import org.fedevs.internal.io.Numbers;

/** Short texts for pictures and pages. */
final class Words {
  private static final int LONGEST_LABEL = 60;

  private Words() {}

  static String count(long count, String thing) {
    return count + " " + thing + (count == 1 ? "" : "s");
  }

  static String number(double value) {
    return Numbers.format(value, 6);
  }

  /** A coordinate, to a tenth of a pixel. */
  static String pixel(double value) {
    return Numbers.format(Math.round(value * 10) / 10.0);
  }

  /** A text on one line of bounded length. */
  static String label(String text) {
    String line = text.replaceAll("\\p{Cc}", " ");
    return line.codePointCount(0, line.length()) <= LONGEST_LABEL
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
  }

  /** The first lines, and a last one that counts the rest. */
  static List<String> atMost(int most, List<String> lines) {
    if (lines.size() <= most) {
      return lines;
    }
    List<String> shown = new ArrayList<>(lines.subList(0, most - 1));
    shown.add("and " + (lines.size() - shown.size()) + " more");
    return shown;
  }

  /** The width in a monospaced font; East Asian characters take two cells. */
  static double width(String text, double fontSize) {
    return 0.61 * fontSize * text.codePoints().map(c -> c >= 0x2E80 ? 2 : 1).sum();
  }
}
