package org.fedevs.bench.internal.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.fedevs.bench.internal.result.Estimate.Interval;
import org.junit.jupiter.api.Test;

class FiguresTest {
  private static final Map<String, Double> SECONDS = Map.of("specialized", 0.1, "hand-scan", 0.25);

  @Test
  void figuresAreForOneRunAndOneEvent() {
    Figures figures = specialized(new MadeUp(1));

    assertThat(figures.eventsPerSecond().value()).isCloseTo(1e7, withinPercentage(1e-6));
    assertThat(figures.ratio().orElseThrow().value()).isCloseTo(2.5, withinPercentage(1e-6));
    assertThat(figures.bytesPerEvent()).contains(4.0);
    assertThat(figures.buildSeconds()).isEqualTo(0.01);
    assertThat(figures.coldSeconds()).isCloseTo(0.55, withinPercentage(1e-6));
    assertThat(figures.warmSeconds()).isCloseTo(0.1, withinPercentage(1e-6));
  }

  @Test
  void noiseThatHitsBothContendersLeavesTheirRatioAlone() {
    MadeUp noisy = new MadeUp(1);
    noisy.machineNoise = 0.5;

    Figures figures = specialized(noisy);

    assertThat(figures.eventsPerSecond().high() / figures.eventsPerSecond().low())
        .isGreaterThan(1.5);
    assertThat(figures.ratio().orElseThrow().low()).isBetween(2.2, 2.5);
    assertThat(figures.ratio().orElseThrow().high()).isBetween(2.5, 2.8);
  }

  @Test
  void intervalsCoverTheTrueSpeedAboutAsOftenAsTheyClaim() {
    int covered = 0;
    for (int seed = 0; seed < 1000; seed++) {
      MadeUp run = new MadeUp(seed);
      run.forkNoise = 0.05;
      run.sampleNoise = 0.1;
      Interval speed = specialized(run).eventsPerSecond();
      covered += speed.low() <= 1e7 && 1e7 <= speed.high() ? 1 : 0;
    }
    assertThat(covered).isBetween(930, 995);
  }

  private static Figures specialized(MadeUp run) {
    CaseResult found = run.add("dual-cache", "dual-cache", SECONDS).results().cases().get(0);
    return found.figures("specialized").orElseThrow();
  }
}
