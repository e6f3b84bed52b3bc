package org.fedevs.experiment;

import java.util.Arrays;

/**
 * A result's mean over independent replications, with its 95% confidence interval (Student's t).
 *
 * @param runs the replications that gave the result a value; NaN, as from an empty tally, is none
 * @param mean NaN without any value
 * @param halfWidth NaN with fewer than two values
 */
public record Estimate(int runs, double mean, double halfWidth) {
  private static final double CONFIDENCE = 0.95;

  static Estimate of(double... observations) {
    double[] values = Arrays.stream(observations).filter(value -> !Double.isNaN(value)).toArray();
    int runs = values.length;
    if (runs < 2) {
      return new Estimate(runs, runs == 0 ? Double.NaN : values[0], Double.NaN);
    }
    // Summing differences from the first value keeps a constant result exact.
    double origin = Double.isFinite(values[0]) ? values[0] : 0;
    double offsets = 0;
    for (double value : values) {
      offsets += value - origin;
    }
    double mean = origin + offsets / runs;
    double squares = 0;
    for (double value : values) {
      squares += (value - mean) * (value - mean);
    }
    double standardError = Math.sqrt(squares / (runs - 1) / runs);
    return new Estimate(runs, mean, StudentT.criticalValue(CONFIDENCE, runs - 1) * standardError);
  }

  /** The interval's lower end. */
  public double low() {
    return mean - halfWidth;
  }

  /** The interval's upper end. */
  public double high() {
    return mean + halfWidth;
  }
}
