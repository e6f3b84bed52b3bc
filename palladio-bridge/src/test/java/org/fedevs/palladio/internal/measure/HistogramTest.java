package org.fedevs.palladio.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class HistogramTest {
  @Test
  void aQuantileIsAnObservedValueWithinATenthOfAPercentAtAnyMagnitude() {
    Random random = new Random(3);
    double[] values =
        DoubleStream.concat(
                random.doubles(19_900).map(u -> Math.pow(10, 30 * u - 15)),
                DoubleStream.of(new double[100]))
            .toArray();
    Histogram histogram = new Histogram();
    Arrays.stream(values).forEach(histogram::add);
    Arrays.sort(values);
    for (int thousandths = 1; thousandths <= 1000; thousandths += 3) {
      double exact = values[20 * thousandths - 1];
      assertThat(histogram.quantile(thousandths)).isBetween(exact, exact * 1.001);
      assertThat(Arrays.binarySearch(values, histogram.quantile(thousandths))).isNotNegative();
    }
  }
}
