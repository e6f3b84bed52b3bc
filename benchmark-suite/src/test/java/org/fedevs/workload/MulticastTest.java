package org.fedevs.workload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fedevs.Simulation;
import org.fedevs.run.RunOptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MulticastTest {
  @TempDir Path folder;

  private static Map<String, Double> results(Map<String, String> settings, double until) {
    return Simulation.run(Multicast.SOURCE.create(settings), RunOptions.defaults().withUntil(until))
        .results();
  }

  private String gml(int nodes, String edges) throws IOException {
    String text =
        IntStream.range(0, nodes)
            .mapToObj(id -> "node [ id " + id + " ]")
            .collect(Collectors.joining("\n"));
    return Files.writeString(
            folder.resolve("net.gml"),
            "graph [" + text + edges.replaceAll("(\\d)-(\\d)", "edge [source $1 target $2]") + "]")
        .toString();
  }

  @Test
  void theDefaultTorusAgreesWithAnIndependentSimulator() {
    Map<String, Double> results = results(Map.of(), 2000);
    assertThat(results).containsEntry("nodes", 64.0).containsEntry("links", 128.0);
    assertThat(results.get("sessions")).isCloseTo(64 * 0.5 * 2000, withinPercentage(2));
    assertThat(results.get("blockingRatio")).isCloseTo(0.158, within(0.015));
    assertThat(results.get("meanTreeLinks")).isCloseTo(12.97, within(0.05));
  }

  @Test
  @Tag("exhaustive")
  void aLongRunMeetsTheIndependentSimulatorsOwnMargin() {
    assertThat(results(Map.of(), 30_000).get("blockingRatio")).isCloseTo(0.158, within(0.005));
  }

  @Test
  void oneLinkIsErlangsLossSystem() throws IOException {
    Map<String, Double> results =
        results(
            Map.of("topology", gml(2, "0-1"), "group", "1", "rate", "0.4", "capacity", "10"),
            500_000);
    assertThat(results.get("blockingRatio")).isCloseTo(0.12894, within(0.004));
  }

  @Test
  void aGroupIsDrawnFromTheNodesThatCanBeReached() throws IOException {
    Map<String, Double> results = results(Map.of("topology", gml(4, "0-1 1-0 1-2 3-3")), 2000);
    assertThat(results)
        .containsEntry("nodes", 4.0)
        .containsEntry("links", 4.0)
        .containsEntry("meanTreeLinks", 2.0);
    assertThat(results.get("sessions")).isCloseTo(3 * 0.5 * 2000, withinPercentage(6));
  }

  @Test
  void aSingleNodeStartsNoSession() {
    assertThat(results(Map.of("side", "1"), 10))
        .containsEntry("links", 0.0)
        .containsEntry("sessions", 0.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1", "0"})
  void everySchedulerAndPartitionGivesOneDigest(String delay) {
    Digests.assertSameEverywhere(
        Multicast.SOURCE, Map.of("side", "4", "capacity", "8", "delay", delay), 30);
  }

  @ParameterizedTest
  @CsvSource({
    "Abilene.graphml, 11, 14",
    "Geant2012.graphml, 40, 61",
    "Cogentco.graphml, 197, 245",
    "Kdl.graphml, 754, 899",
    "Rnp.gml, 31, 34",
    "Ntt.gml, 47, 216"
  })
  void runsOnTheInternetTopologyZoo(String name, double nodes, double links) {
    Path file =
        Path.of(System.getProperty("fedevs.root"), "..", "shared", "data", "topologies", name);
    assumeTrue(Files.exists(file), "the Topology Zoo's files are not beside this checkout");
    Map<String, Double> results = results(Map.of("topology", file.toString()), 3);
    assertThat(results).containsEntry("nodes", nodes).containsEntry("links", links);
    assertThat(results.get("meanTreeLinks")).isGreaterThanOrEqualTo(4);
  }
}
