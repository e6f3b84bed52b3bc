package org.fedevs.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class RandomStreamTest {
  private static final int DRAWS = 1_000_000;
  private static final int BINS = 200;

  private final RandomStream stream = RandomStream.of(1, "a");

  @Test
  void theBitsAreThoseOfCommonsRngsXoroshiro128PlusPlus() {
    RandomStream ours = new RandomStream(12345, 67891);
    UniformRandomProvider peer = RandomSource.XO_RO_SHI_RO_128_PP.create(new long[] {12345, 67891});

    for (int draw = 0; draw < 1000; draw++) {
      assertThat(ours.nextLong()).isEqualTo(peer.nextLong());
    }
  }

  @Test
  void aStreamDependsOnSeedAndPathAlone() {
    assertThat(
            Stream.of(RandomStream.of(1, "a"), RandomStream.of(2, "a"), RandomStream.of(1, "b"))
                .map(RandomStream::nextLong))
        .doesNotHaveDuplicates()
        .startsWith(stream.nextLong());
  }

  @Test
  void exponentialsFitTheirDistribution() {
    assertUniform(() -> ExponentialDistribution.of(3).cumulativeProbability(stream.exponential(3)));
  }

  @Test
  void theExponentialsTailHasItsWeight() {
    long far = IntStream.range(0, 10 * DRAWS).filter(draw -> stream.exponential(1) > 9).count();

    double expected = 10 * DRAWS * Math.exp(-9);
    assertThat((double) far).isCloseTo(expected, within(4 * Math.sqrt(expected)));
  }

  @Test
  void normalsFitTheirDistribution() {
    NormalDistribution normal = NormalDistribution.of(2, 5);

    assertUniform(() -> normal.cumulativeProbability(stream.normal(2, 5)));
  }

  @Test
  void wholeNumbersAreUnbiasedEvenBelowAHugeBound() {
    int bound = 1_500_000_000;

    assertUniform(() -> (double) stream.nextInt(bound) / bound);
  }

  private static void assertUniform(DoubleSupplier shares) {
    long[] counts = new long[BINS];
    for (int draw = 0; draw < DRAWS; draw++) {
      counts[Math.min(BINS - 1, (int) (shares.getAsDouble() * BINS))]++;
    }
    double expected = (double) DRAWS / BINS;
    double chiSquare =
        Arrays.stream(counts).mapToDouble(n -> (n - expected) * (n - expected) / expected).sum();
    assertThat(chiSquare)
        .isLessThan(ChiSquaredDistribution.of(BINS - 1).inverseCumulativeProbability(0.999));
  }
}
