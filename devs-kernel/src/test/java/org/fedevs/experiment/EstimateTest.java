package org.fedevs.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EstimateTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 9, 29, 30, 999, 100_000})
  void criticalValuesAgreeWithCommonsStatistics(int degrees) {
    assertThat(StudentT.criticalValue(0.95, degrees))
        .isCloseTo(TDistribution.of(degrees).inverseCumulativeProbability(0.975), within(1e-7));
  }

  @Test
  void theIntervalIsTTimesTheStandardError() {
    Estimate estimate = Estimate.of(1, 2, Double.NaN, 3, 4, 5);
    assertThat(estimate.runs()).isEqualTo(5);
    assertThat(estimate.mean()).isEqualTo(3);
    assertThat(estimate.high()).isCloseTo(3 + 2.776445 * Math.sqrt(2.5 / 5), within(1e-6));
  }

  @Test
  void aConstantHasNoWidthAndOneValueNoInterval() {
    assertThat(Estimate.of(0.1, 0.1, 0.1)).isEqualTo(new Estimate(3, 0.1, 0));
    assertThat(Estimate.of(7)).isEqualTo(new Estimate(1, 7, Double.NaN));
    assertThat(Estimate.of(Double.NaN)).isEqualTo(new Estimate(0, Double.NaN, Double.NaN));
  }
}
