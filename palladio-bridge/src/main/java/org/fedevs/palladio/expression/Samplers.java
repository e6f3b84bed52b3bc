package org.fedevs.palladio.expression;

import org.fedevs.random.RandomStream;

/**
 * The samplers that {@link RandomStream} lacks. Library ones use {@code Math.log}, whose last bit
 * may differ between processors.
 */
final class Samplers {
  private static final int COUNTED_DIRECTLY = 16;
  private static final double LARGEST_POISSON_MEAN = 1e9;

  private Samplers() {}

  /** Uniform with both ends included. */
  static int uniform(int low, int high, RandomStream random) {
    if (low > high) {
      throw new IllegalArgumentException("the range from " + low + " to " + high + " is empty");
    }
    // With 63 bits for at most 2^32 values, the bias is below 1e-9.
    return (int) (low + (random.nextLong() >>> 1) % ((long) high - low + 1));
  }

  /** Gamma with scale 1, by the method of Marsaglia and Tsang. */
  static double gamma(double shape, RandomStream random) {
    if (shape < 1) {
      return gamma(shape + 1, random) * StrictMath.exp(-random.exponential(1) / shape);
    }
    double centre = shape - 1.0 / 3;
    double spread = 1 / (3 * Math.sqrt(centre));
    while (true) {
      double normal = random.normal(0, 1);
      double root = 1 + spread * normal;
      double cube = root * root * root;
      if (cube > 0
          && -random.exponential(1)
              < normal * normal / 2 + centre * (1 - cube + StrictMath.log(cube))) {
        return centre * cube;
      }
    }
  }

  /** Counts the arrivals of a unit-rate process, leaping over many at once by a gamma draw. */
  static int poisson(double mean, RandomStream random) {
    if (mean > LARGEST_POISSON_MEAN) {
      throw new IllegalArgumentException("the mean of Pois may be at most 1e9");
    }
    int count = 0;
    double left = mean;
    while (left > COUNTED_DIRECTLY) {
      int leap = (int) (left * 7 / 8);
      double arrival = gamma(leap, random);
      if (arrival > left) {
        return count + binomial(leap - 1, left / arrival, random);
      }
      count += leap;
      left -= arrival;
    }
    for (left -= random.exponential(1); left > 0; left -= random.exponential(1)) {
      count++;
    }
    return count;
  }

  /** Counts uniform points below a threshold, halving them at their median by a beta draw. */
  private static int binomial(int points, double threshold, RandomStream random) {
    if (points == 0) {
      return 0;
    }
    int rank = 1 + points / 2;
    double below = gamma(rank, random);
    double median = below / (below + gamma(points + 1 - rank, random));
    return median >= threshold
        ? binomial(rank - 1, threshold / median, random)
        : rank + binomial(points - rank, (threshold - median) / (1 - median), random);
  }
}
