package org.fedevs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Palladio examples, against the queueing theory of their shop. */
class PalladioExamplesTest {
  private static final Path EXAMPLES = Cli.ROOT.resolve("examples/palladio");
  private static final Path SHOP = EXAMPLES.resolve("shop");

  private static JsonNode run(Path target, String... flags) {
    return Cli.run(
            Stream.concat(Stream.of("run", target, "--format=json"), Stream.of(flags)).toArray())
        .json();
  }

  private static double result(JsonNode report, String name) {
    return report.get("results").get(name).asDouble();
  }

  @Test
  void theShopBehavesAsTwoSharedProcessors() {
    JsonNode report = run(SHOP, "--until=5000");
    double query = 0.01 / (1 - 0.12) + 2 * 0.0005 + 0.001;
    assertThat(result(report, "utilisation.web.CPU")).isCloseTo(0.5, withinPercentage(2));
    assertThat(result(report, "utilisation.db.CPU")).isCloseTo(0.12, withinPercentage(2));
    assertThat(result(report, "scenario.browse.meanResponse"))
        .isCloseTo(0.02 / (1 - 0.5) + 0.3 * query, withinPercentage(3));
    assertThat(result(report, "scenario.checkout.meanResponse"))
        .isCloseTo(0.05 / (1 - 0.5) + 3 * query, withinPercentage(3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--scheduler=generic", "--scheduler=scan", "--federates=2", "--federates=4"})
  void aFolderGivesTheSameResultHoweverItIsRun(String flag) {
    JsonNode alone = run(SHOP, "--digest", "--set=maxRuns=200", "--set=failures=true");
    JsonNode other = run(SHOP, "--digest", "--set=maxRuns=200", "--set=failures=true", flag);
    assertThat(result(alone, "completed")).isEqualTo(200);
    for (String key : new String[] {"digest", "endTime", "results"}) {
      assertThat(other.get(key)).isEqualTo(alone.get(key));
    }
  }

  @Test
  void scalingOutEndsTheOverload() {
    JsonNode scaled = run(EXAMPLES.resolve("ScaleOut.java"), "--set=model=" + SHOP);
    assertThat(result(scaled, "response.worst"))
        .isGreaterThan(50 * result(scaled, "response.first"));
    assertThat(result(scaled, "response.last")).isLessThan(result(scaled, "response.first"));
    JsonNode fixed =
        run(EXAMPLES.resolve("ScaleOut.java"), "--set=model=" + SHOP, "--set=mostCores=1");
    assertThat(result(fixed, "response.last")).isGreaterThan(result(scaled, "response.worst"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void powerFollowsTheLoadThatTheCacheLeaves(boolean perfect) {
    JsonNode report =
        run(
            EXAMPLES.resolve("Energy.java"),
            "--set=model=" + SHOP,
            "--set=perfectCache=" + perfect);
    assertThat(result(report, "watts"))
        .isCloseTo(80 + 60 * (0.5 + (perfect ? 0.06 : 0.12)), withinPercentage(0.6));
  }
}
