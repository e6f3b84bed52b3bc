package org.fedevs.random;

import org.fedevs.internal.hash.PathHash;

/**
 * A stream of random numbers that depends on a seed and a path alone.
 *
 * <p>The generator is xoroshiro128++, and the samplers use only exact arithmetic and {@link
 * StrictMath}, so every processor and JDK draws the same bits. A stream takes 32 bytes and
 * allocates nothing. It is not thread-safe.
 */
public final class RandomStream {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private long state0;
  private long state1;

  RandomStream(long state0, long state1) {
    this.state0 = state0;
    this.state1 = state1;
  }

  /** The stream that the atomic at {@code path} draws from in a run with this seed. */
  public static RandomStream of(long seed, String path) {
    return of(seed, PathHash.append(PathHash.EMPTY, path));
  }

  /** The stream for a seed and any number that tells it from the other streams of that seed. */
  public static RandomStream of(long seed, long key) {
    long first = PathHash.mix(PathHash.mix(seed + GOLDEN_GAMMA) ^ key);
    // Made odd, since the generator must not start from all zeros.
    return new RandomStream(first, PathHash.mix(first + key + GOLDEN_GAMMA) | 1);
  }

  /** 64 random bits. */
  public long nextLong() {
    long first = state0;
    long second = state1 ^ first;
    long bits = Long.rotateLeft(first + state1, 17) + first;
    state0 = Long.rotateLeft(first, 49) ^ second ^ (second << 21);
    state1 = Long.rotateLeft(second, 28);
    return bits;
  }

  /** Uniform in [0, 1). */
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  /** Uniform among 0 to {@code bound - 1}, without bias. */
  public int nextInt(int bound) {
    if (bound <= 0) {
      throw refused("nextInt needs a positive bound", bound);
    }
    long product = (nextLong() >>> 32) * bound;
    if ((product & 0xffffffffL) < bound) {
      long threshold = (1L << 32) % bound;
      while ((product & 0xffffffffL) < threshold) {
        product = (nextLong() >>> 32) * bound;
      }
    }
    return (int) (product >>> 32);
  }

  /** Uniform between {@code low} and {@code high}. */
  public double uniform(double low, double high) {
    if (!(low <= high)) {
      throw refused("uniform needs an upper end of at least " + low, high);
    }
    return low + (high - low) * nextDouble();
  }

  /** True with the given probability. */
  public boolean bernoulli(double probability) {
    if (!(probability >= 0 && probability <= 1)) {
      throw refused("a probability lies between 0 and 1", probability);
    }
    return nextDouble() < probability;
  }

  /** Exponential with the given mean, which is one over the rate. */
  public double exponential(double mean) {
    if (!(mean >= 0)) {
      throw refused("exponential needs a mean of at least 0", mean);
    }
    return mean * ExponentialZiggurat.sample(this);
  }

  /** Normal, by the polar method. */
  public double normal(double mean, double standardDeviation) {
    if (!(standardDeviation >= 0)) {
      throw refused("normal needs a standard deviation of at least 0", standardDeviation);
    }
    while (true) {
      double x = 2 * nextDouble() - 1;
      double y = 2 * nextDouble() - 1;
      double square = x * x + y * y;
      if (square < 1 && square > 0) {
        return mean + standardDeviation * x * Math.sqrt(-2 * StrictMath.log(square) / square);
      }
    }
  }

  private static IllegalArgumentException refused(String rule, Number given) {
    return new IllegalArgumentException(rule + ", not " + given);
  }
}
