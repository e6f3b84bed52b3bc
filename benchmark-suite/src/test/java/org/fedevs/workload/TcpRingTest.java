package org.fedevs.workload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.fedevs.Simulation;
import org.fedevs.bench.internal.ring.DirectRing;
import org.fedevs.error.BadInputException;
import org.fedevs.run.RunOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TcpRingTest {
  private static Map<String, Double> results(Map<String, String> settings, double until) {
    return Simulation.run(TcpRing.SOURCE.create(settings), RunOptions.defaults().withUntil(until))
        .results();
  }

  @Test
  void theDefaultRingGivesTheAnswersOfTheory() {
    Map<String, Double> results = Simulation.run(TcpRing.SOURCE.create(Map.of())).results();
    assertThat(results)
        .containsEntry("entities", 921.0)
        .containsEntry("retransmissions", 0.0)
        .containsEntry("misdelivered", 0.0);
    // Some 4,000 handshakes with a deviation of 3.4, and as many connections with one of 30.5.
    assertThat(results.get("meanHandshake")).isCloseTo(2 * 1.15 * (2 + 7 * 25 / 69.0), within(0.2));
    assertThat(results.get("meanDataPerConnection")).isCloseTo(30, within(2.0));
  }

  @Test
  void busyNodesSendFiveTimesTheData() {
    Map<String, String> settings =
        Map.of("routers", "2", "nodes", "3", "busyEvery", "1", "duration", "2");
    assertThat(results(settings, 3000).get("meanDataPerConnection"))
        .isCloseTo(5 * 1.5 * 2, within(1.2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.01", "0.2", "0.6"})
  void allDataArrivesOnceAndInOrderAtAnyLoss(String loss) {
    Map<String, Double> results =
        results(Map.of("routers", "3", "nodes", "2", "duration", "4", "loss", loss), 10_000);
    assertThat(results).containsEntry("misdelivered", 0.0);
    assertThat(results.get("retransmissions")).isPositive();
    assertThat(results.get("connections")).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "4, 0", "5, 0.1"})
  void theRingInTedAndTheRingOfAtomicsAgreeExactly(String routers, String loss) {
    Map<String, String> settings =
        Map.of("routers", routers, "nodes", "3", "loss", loss, "busyEvery", "2");
    Map<String, Double> direct =
        Simulation.run(new DirectRing(settings), RunOptions.defaults().withUntil(500)).results();
    assertThat(direct.get("connections")).isGreaterThan(20);
    assertThat(results(settings, 500)).containsAllEntriesOf(direct);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "0.1"})
  void everySchedulerAndPartitionGivesOneDigest(String loss) {
    Digests.assertSameEverywhere(
        TcpRing.SOURCE, Map.of("routers", "4", "nodes", "2", "loss", loss), 100);
  }

  @Test
  void aRingOfOneNodeIsRefused() {
    assertThatThrownBy(() -> TcpRing.SOURCE.create(Map.of("routers", "1", "nodes", "1")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("another node");
  }
}
