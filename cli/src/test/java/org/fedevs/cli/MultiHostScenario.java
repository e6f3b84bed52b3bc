package org.fedevs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.fedevs.cli.Hosts.Command;
import org.junit.jupiter.api.Test;

/** {@code fedevs join} with each federate on a host of its own, for any kind of host. */
abstract class MultiHostScenario {
  /** Makes hosts, or skips the test with the reason why it cannot. */
  abstract Hosts hosts(int count);

  @Test
  void federatesStartedInReverseOrderAllPrintTheSingleRunsDigest() {
    try (Hosts hosts = hosts(2)) {
      String model = "dual-cache --until 2000";
      Command second = hosts.start(1, join(model, 2, 2));
      second.awaitMessage("federate federate1 has not created the federation");
      Command first = hosts.start(0, join(model, 1, 2));
      assertSameAsSingleRun(model, List.of(first, second));
    }
  }

  @Test
  void whenOneOfThreeIsKilledBothOthersNameItAndKeepTheirResults() throws IOException {
    try (Hosts hosts = hosts(3)) {
      List<Command> federates = joinAll(hosts, "phold --set size=30 --until 1e9", 3);
      federates.forEach(federate -> federate.awaitMessage("all federates have joined"));
      federates.remove(1).kill();
      long killed = System.nanoTime();
      for (Command survivor : federates) {
        Cli end = survivor.awaitEnd();
        assertThat(end.status()).as(end.err()).isEqualTo(1);
        assertThat(end.err()).contains("error: federate federate2 ", "incomplete");
        JsonNode results = new ObjectMapper().readTree(end.out());
        assertThat(results.get("complete").asBoolean(true)).isFalse();
        assertThat(results.get("endTime").asDouble()).isLessThan(1e9);
        assertThat(results.get("internalTransitions").asLong()).isPositive();
        assertThat(results.get("results").has("messages")).isTrue();
      }
      assertThat(Duration.ofNanos(System.nanoTime() - killed)).isLessThan(Duration.ofSeconds(30));
    }
  }

  static List<Command> joinAll(Hosts hosts, String model, int federates) {
    List<Command> started = new ArrayList<>();
    for (int host = 0; host < federates; host++) {
      started.add(hosts.start(host, join(model, host + 1, federates)));
    }
    return started;
  }

  static List<String> join(String model, int federate, int federates) {
    return words(
        "join %s --federates %d --federate federate%d --digest --format json"
            .formatted(model, federates, federate));
  }

  static void assertSameAsSingleRun(String model, List<? extends Command> federates) {
    JsonNode single = Cli.run(words("run " + model + " --digest --format json").toArray()).json();
    assertThat(single.get("digest").asText()).hasSize(16);
    for (Command federate : federates) {
      JsonNode split = federate.awaitEnd().json();
      assertThat(split.get("rti").asText()).isEqualTo("portico");
      assertThat(split.get("messages").asLong()).isPositive();
      for (String key : List.of("digest", "results", "internalTransitions")) {
        assertThat(split.get(key)).as(key).isEqualTo(single.get(key));
      }
    }
  }

  static List<String> words(String line) {
    return List.of(line.split(" ", -1));
  }
}
