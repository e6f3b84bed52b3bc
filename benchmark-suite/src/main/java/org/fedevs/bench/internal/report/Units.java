package org.fedevs.bench.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.fedevs.bench.internal.result.Estimate.Interval;

/** Figures as people read them: three significant digits and a unit. */
final class Units {
  private static final MathContext DIGITS = new MathContext(3);

  private Units() {}

  static String number(double value) {
    if (!Double.isFinite(value)) {
      return "?";
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS);
    int decimals = rounded.scale() + DIGITS.getPrecision() - rounded.precision();
    return value == 0 ? "0" : rounded.setScale(Math.max(0, decimals)).toPlainString();
  }

  static String rate(double perSecond) {
    if (perSecond >= 999_500) {
      return number(perSecond / 1e6) + " M";
    }
    return perSecond >= 999.5 ? number(perSecond / 1e3) + " k" : number(perSecond);
  }

  static String time(double seconds) {
    return seconds >= 0.9995 ? number(seconds) + " s" : number(seconds * 1e3) + " ms";
  }

  static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** Half the width of an interval, on the scale on which it is symmetric. */
  static String margin(Interval interval) {
    return String.format(
        Locale.ROOT, "±%.0f%%", 100 * Math.log(interval.high() / interval.value()));
  }
}
