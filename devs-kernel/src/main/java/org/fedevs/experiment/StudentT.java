package org.fedevs.experiment;

/**
 * Critical values of Student's t distribution. For whole degrees of freedom its probabilities are a
 * finite series in the cosine of an angle, which bisection inverts. The bits are the same on every
 * processor.
 */
final class StudentT {
  private static final int HALVINGS = 55;

  private StudentT() {}

  /** The t for which {@code P(|T| <= t)} is {@code confidence}. */
  static double criticalValue(double confidence, int degrees) {
    double low = 0;
    double high = Math.PI / 2;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (centralMass(middle, degrees) < confidence) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Math.sqrt(degrees) * StrictMath.tan(high);
  }

  /** {@code P(|T| <= sqrt(degrees) * tan(angle))}. */
  private static double centralMass(double angle, int degrees) {
    double cosine = StrictMath.cos(angle);
    boolean odd = degrees % 2 == 1;
    double term = odd ? cosine : 1;
    double sum = 0;
    for (int power = degrees % 2; power <= degrees - 2; power += 2) {
      sum += term;
      term *= cosine * cosine * (power + 1) / (power + 2);
    }
    double series = StrictMath.sin(angle) * sum;
    return odd ? (angle + series) * 2 / Math.PI : series;
  }
}
