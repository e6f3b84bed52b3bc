package org.fedevs.bench.internal.result;

import java.util.Collection;
import java.util.List;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The logarithm of a speed or of a ratio of speeds, with its uncertainty.
 *
 * <p>Samples of one JVM are not independent: the same code compiles a little differently in each.
 * So each fork counts once, by its median. Since a few forks say little about their own spread, it
 * is pooled with the spread to be expected from {@link #USUAL_SPREAD} and from the samples' noise.
 *
 * @param variance of the mean
 * @param freedom the degrees of freedom of that variance
 */
public record Estimate(double mean, double variance, double freedom) {
  /** The standard deviation of the logarithm between forks on a quiet machine. */
  private static final double USUAL_SPREAD = 0.04;

  /** As how many forks the expected spread counts. */
  private static final int PRIOR_FREEDOM = 6;

  private static final double MEDIAN_INEFFICIENCY = Math.PI / 2;

  /** A value with the ends of its confidence interval. */
  public record Interval(double value, double low, double high) {}

  /** From logarithms, in one non-empty list per fork. */
  public static Estimate of(Collection<List<Double>> forks) {
    List<Double> medians = forks.stream().map(Estimate::median).toList();
    double noise = mean(forks.stream().map(fork -> variance(fork) / fork.size()).toList());
    double expected = USUAL_SPREAD * USUAL_SPREAD + MEDIAN_INEFFICIENCY * noise;
    int seen = forks.size() - 1;
    double pooled = (PRIOR_FREEDOM * expected + seen * variance(medians)) / (PRIOR_FREEDOM + seen);
    return new Estimate(mean(medians), pooled / forks.size(), PRIOR_FREEDOM + seen);
  }

  /** This divided by an independent estimate, by Welch's approximation. */
  public Estimate over(Estimate other) {
    double sum = variance + other.variance;
    double shares = variance * variance / freedom + other.variance * other.variance / other.freedom;
    return new Estimate(mean - other.mean, sum, sum * sum / shares);
  }

  /** The value itself, no longer its logarithm, with a two-sided interval. */
  public Interval interval(double confidence) {
    double quantile = TDistribution.of(freedom).inverseSurvivalProbability((1 - confidence) / 2);
    double margin = quantile * Math.sqrt(variance);
    return new Interval(Math.exp(mean), Math.exp(mean - margin), Math.exp(mean + margin));
  }

  static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  /** The arithmetic mean of at least one value. */
  public static double mean(List<Double> values) {
    return values.stream().mapToDouble(value -> value).average().orElseThrow();
  }

  /** The sample variance; 0 for a single value. */
  public static double variance(List<Double> values) {
    double mean = mean(values);
    double squares = values.stream().mapToDouble(value -> (value - mean) * (value - mean)).sum();
    return squares / Math.max(1, values.size() - 1);
  }
}
