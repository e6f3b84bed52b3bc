package org.fedevs.report;

import java.util.List;

/** Okabe and Ito's colours, which readers with colour blindness can tell apart. */
final class Palette {
  static final String CUT = "#b3261e";

  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#f0e442", "#555555");

  private Palette() {}

  static String colour(int number) {
    return COLOURS.get(number % COLOURS.size());
  }
}
