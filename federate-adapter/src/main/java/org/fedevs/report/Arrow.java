package org.fedevs.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** All the routes from one box to another. */
final class Arrow {
  private static final int MOST_LINES = 4;

  final Box from;
  final Box to;
  private final Map<String, Double> leastDelays = new LinkedHashMap<>();
  private double lookahead = Double.NaN;

  Arrow(Box from, Box to) {
    this.from = from;
    this.to = to;
  }

  void add(String output, String input, double delay, boolean crossesFederates) {
    leastDelays.merge(output.equals(input) ? output : output + " → " + input, delay, Math::min);
    if (crossesFederates) {
      lookahead = isCut() ? Math.min(lookahead, delay) : delay;
    }
  }

  /** Whether any of the routes leads from one federate to another. */
  boolean isCut() {
    return !Double.isNaN(lookahead);
  }

  /** The ports with their least delays and, on a cut, the lookahead that it allows. */
  List<String> label() {
    List<String> routes = new ArrayList<>();
    leastDelays.forEach(
        (ports, delay) ->
            routes.add(Words.label(ports) + (delay > 0 ? " +" + Words.number(delay) : "")));
    List<String> lines = new ArrayList<>(Words.atMost(MOST_LINES, routes));
    if (isCut()) {
      lines.add("lookahead " + Words.number(lookahead));
    }
    return lines;
  }
}
