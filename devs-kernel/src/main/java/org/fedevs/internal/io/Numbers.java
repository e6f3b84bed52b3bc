package org.fedevs.internal.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Reads and prints numbers in one way for every locale and JDK. A failure is a {@link
 * NumberFormatException} whose message is fit for a user: put the place before it.
 */
public final class Numbers {
  private static final int LONGEST = 400;
  private static final int ALWAYS_EXACT_DIGITS = 15;
  private static final char MINUS_SIGN = 0x2212;
  private static final String DIGITS = "[0-9]++(?:_[0-9]++)*+";
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(?:D(?:\\.(?:D)?)?|\\.D)(?:[eE][+-]?[0-9]{1,4})?".replace("D", DIGITS));
  private static final Pattern WITH_COMMA = Pattern.compile("[+-]?[0-9.]*,[0-9.,]+([eE].*)?");

  private Numbers() {}

  /** Reads {@code 1.5}, {@code 1e5}, {@code 100_000} or {@code inf}; never NaN. */
  public static double parseDouble(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "inf", "+inf", ".inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
      case "-inf", "-.inf", "-infinity" -> Double.NEGATIVE_INFINITY;
      default -> {
        double value = Double.parseDouble(plain(text));
        if (Double.isInfinite(value)) {
          throw refusal(text, "is too large");
        }
        yield value;
      }
    };
  }

  /** Reads a whole number, also one written as {@code 1e5}, {@code 100_000} or {@code 8.0}. */
  public static long parseLong(String text) {
    BigDecimal value = new BigDecimal(plain(text)).stripTrailingZeros();
    if (value.scale() > 0) {
      throw refusal(text, "is not a whole number");
    }
    try {
      return value.longValueExact();
    } catch (ArithmeticException e) {
      throw refusal(text, "is too large for a whole number of 64 bits");
    }
  }

  /** As {@link #parseLong}, within the range of an {@code int}. */
  public static int parseInt(String text) {
    long value = parseLong(text);
    if (value != (int) value) {
      throw refusal(text, "is too large for a whole number of 32 bits");
    }
    return (int) value;
  }

  /**
   * The shortest text that reads back as the same value: {@code 100000}, {@code 0.1}, {@code 2e23},
   * {@code Infinity}. {@link Double#toString} gives other digits before JDK 19 than since.
   */
  public static String format(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    } else if (value == 0) {
      return 1 / value < 0 ? "-0" : "0";
    } else if (Math.abs(value) < 1e15 && value == Math.rint(value)) {
      return Long.toString((long) value);
    }
    return format(shortest(value));
  }

  /** A value rounded to some significant digits, for people to read; whole digits are kept. */
  public static String format(double value, int digits) {
    if (!Double.isFinite(value) || value == Math.rint(value)) {
      return format(value);
    }
    BigDecimal exact = new BigDecimal(value);
    int wholeDigits = exact.precision() - exact.scale();
    return format(exact.round(new MathContext(Math.max(digits, wholeDigits))));
  }

  private static String format(BigDecimal decimal) {
    BigDecimal trimmed = decimal.stripTrailingZeros();
    int exponent = trimmed.precision() - trimmed.scale() - 1;
    return exponent >= -6 && exponent < 21
        ? trimmed.toPlainString()
        : trimmed.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  private static BigDecimal shortest(double value) {
    BigDecimal exact = new BigDecimal(value);
    int digits = Math.abs(value) < Double.MIN_NORMAL ? 1 : ALWAYS_EXACT_DIGITS;
    for (; ; digits++) {
      BigDecimal nearest = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (Double.parseDouble(nearest.toString()) == value) {
        return nearest;
      }
      // A power of two stands for more numbers above it than below.
      if (Math.abs(value) == Math.scalb(1.0, Math.getExponent(value))) {
        BigDecimal above = exact.round(new MathContext(digits, RoundingMode.UP));
        if (Double.parseDouble(above.toString()) == value) {
          return above;
        }
      }
    }
  }

  private static String plain(String text) {
    String number = text.strip().replace(MINUS_SIGN, '-');
    if (number.length() > LONGEST) {
      throw refusal(number.substring(0, 20) + "...", "is too long for a number");
    } else if (DECIMAL.matcher(number).matches()) {
      return number.replace("_", "");
    } else if (WITH_COMMA.matcher(number).matches()) {
      throw refusal(
          text, "has a comma, which is ambiguous; write decimals as 1.5 and thousands as 1_500");
    }
    throw refusal(text, "is not a number; write it like 1.5, 1e5 or 100_000");
  }

  private static NumberFormatException refusal(String text, String cause) {
    return new NumberFormatException("'" + text + "' " + cause);
  }
}
