package org.fedevs.report;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.LongStream;

/** A linear axis that spans its data and has ticks at round numbers. */
record Axis(List<Double> ticks) {
  private static final int ABOUT = 6;
  private static final double LARGEST = 1e300;

  static Axis spanning(DoubleSummaryStatistics data) {
    double low = data.getCount() == 0 ? 0 : clamp(data.getMin());
    double high = data.getCount() == 0 ? 1 : clamp(data.getMax());
    if (high - low <= Math.max(1e-12 * Math.abs(high), 1 / LARGEST)) {
      double room = Math.abs(high) < 1 / LARGEST ? 1 : Math.abs(high) / 10;
      low = low == 0 ? 0 : low - room;
      high += room;
    }
    double rough = (high - low) / ABOUT;
    int exponent = (int) Math.floor(Math.log10(rough));
    double leading = rough / Math.pow(10, exponent);
    long digit = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
    double gap = digit * Math.pow(10, exponent);
    return new Axis(
        LongStream.rangeClosed(
                (long) Math.floor(low / gap + 1e-9), (long) Math.ceil(high / gap - 1e-9))
            .mapToObj(tick -> BigDecimal.valueOf(tick * digit, -exponent).doubleValue())
            .toList());
  }

  /** Where a value lies, from 0 at the first tick to 1 at the last. */
  double share(double value) {
    double low = ticks.get(0);
    return (clamp(value) - low) / (ticks.get(ticks.size() - 1) - low);
  }

  private static double clamp(double value) {
    return Math.max(-LARGEST, Math.min(LARGEST, value));
  }
}
