package org.fedevs.legacy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.fedevs.internal.io.Numbers;

/**
 * The whole multiples of a step. The step is taken as the fraction that its author meant, and each
 * multiple is rounded once, so equal fractions give equal times. {@code 3 * 0.1} would not be 0.3.
 */
final class Ticks {
  private static final int EXACT_BITS = 53;
  private static final int MOST_TYPED_DIGITS = 12;
  private static final MathContext AMPLE = new MathContext(60);

  private record Fraction(BigInteger numerator, BigInteger denominator) {
    static Fraction of(BigDecimal decimal) {
      BigDecimal scaled = decimal.setScale(Math.max(0, decimal.scale()));
      BigInteger power = BigInteger.TEN.pow(scaled.scale());
      BigInteger common = scaled.unscaledValue().gcd(power);
      return new Fraction(scaled.unscaledValue().divide(common), power.divide(common));
    }

    double times(long count) {
      BigDecimal product = new BigDecimal(numerator.multiply(BigInteger.valueOf(count)));
      return Double.parseDouble(product.divide(new BigDecimal(denominator), AMPLE).toString());
    }
  }

  private final Fraction step;
  private final double numerator;
  private final double denominator;

  /** Up to this count the product and the divisor are exact as doubles. */
  private final long lastQuickTick;

  Ticks(double stepSize) {
    BigDecimal typed = new BigDecimal(Numbers.format(stepSize)).stripTrailingZeros();
    step = typed.precision() <= MOST_TYPED_DIGITS ? Fraction.of(typed) : simplest(stepSize);
    numerator = step.numerator().doubleValue();
    denominator = step.denominator().doubleValue();
    lastQuickTick =
        step.denominator().bitLength() > EXACT_BITS
            ? -1
            : BigInteger.ONE.shiftLeft(EXACT_BITS).divide(step.numerator()).longValue();
  }

  double time(long tick) {
    return tick <= lastQuickTick ? (double) tick * numerator / denominator : step.times(tick);
  }

  /** The first convergent of the value's continued fraction that rounds to it: 1/60, say. */
  private static Fraction simplest(double value) {
    Fraction rest = Fraction.of(new BigDecimal(value));
    Fraction older = new Fraction(BigInteger.ZERO, BigInteger.ONE);
    Fraction newer = new Fraction(BigInteger.ONE, BigInteger.ZERO);
    do {
      BigInteger[] division = rest.numerator().divideAndRemainder(rest.denominator());
      Fraction next =
          new Fraction(
              division[0].multiply(newer.numerator()).add(older.numerator()),
              division[0].multiply(newer.denominator()).add(older.denominator()));
      older = newer;
      newer = next;
      rest = new Fraction(rest.denominator(), division[1]);
    } while (newer.times(1) != value);
    return newer;
  }
}
