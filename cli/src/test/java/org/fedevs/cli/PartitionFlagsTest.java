package org.fedevs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fedevs.source.ModelSource;
import org.fedevs.source.ModelSources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartitionFlagsTest {
  @TempDir Path folder;

  private static Cli run(Object... arguments) {
    Stream<Object> common = Stream.of("run", "--until=20", "--digest", "--format=json");
    return Cli.run(Stream.concat(common, Stream.of(arguments)).toArray());
  }

  @Test
  void everyWayOfSplittingGivesTheSingleRunsDigestOnTheFederatesAskedFor() throws IOException {
    Path split = folder.resolve("split.yaml");
    assertThat(
            Cli.run("check", "dual-cache", "--federates=3", "--write-partition", split).succeeded())
        .contains("no problems", "federate3");
    Path file =
        Files.writeString(folder.resolve("f.yaml"), "model: dual-cache\npartition: split.yaml");
    Path named =
        Files.writeString(
            folder.resolve("n.yaml"),
            "model: dual-cache\nfederates: {a: client, b: proxy, c: '*'}");
    List<JsonNode> runs =
        Stream.of(
                run("dual-cache", "--federates=10"),
                run("dual-cache", "--federates=2", "--partition=blocks"),
                run("dual-cache", "--federates=4", "--partition=auto"),
                run("dual-cache", "--partition", split),
                run(file),
                run(named),
                run(named, "--federates=2"),
                run(Cli.ROOT.resolve("federations/dual-cache.yaml"), "--partition", split))
            .map(Cli::json)
            .toList();
    assertThat(runs)
        .map(run -> run.get("federates").asInt())
        .containsExactly(10, 2, 4, 3, 3, 3, 2, 3);
    assertThat(runs).map(run -> run.get("rti").asText()).containsOnly("embedded");
    assertThat(runs)
        .map(run -> run.get("digest"))
        .containsOnly(run("dual-cache").json().get("digest"));
    assertThat(run("dual-cache", "--federates=2", "--partition", split).failed(2))
        .contains("--federates: asks for 2 federates, but", "has 3");
  }

  @Test
  void cyclicDealsInTurn() throws IOException {
    Path split = folder.resolve("split.yaml");
    Cli.run(
            "check",
            "phold",
            "--set=size=4",
            "--federates=2",
            "--partition=cyclic",
            "--write-partition",
            split)
        .succeeded();
    assertThat(Files.readString(split)).contains("[0,2]", "[1,3]");
  }

  @Test
  void federatedReplicationsEqualPlainOnes() {
    assertThat(run("dual-cache", "--runs=3", "--federates=2").json().get("replications"))
        .hasSize(3)
        .isEqualTo(run("dual-cache", "--runs=3").json().get("replications"));
  }

  @Test
  void anImpossibleSplitIsRefused() {
    assertThat(run("dual-cache", "--federates=0").failed(2)).contains("--federates:", "at least 1");
    assertThat(run("dual-cache", "--federates=36").failed(2)).contains("36");
    assertThat(run("dual-cache", "--partition=cyclic").failed(2)).contains("add --federates N");
    assertThat(run("dual-cache", "--partition=cylic").failed(2)).contains("did you mean 'cyclic'?");
  }

  @Test
  void federatesAgreeOnValuesNotOnTheirSpelling() {
    ModelSource hold = ModelSources.open("hold");
    assertThat(Identity.of(hold, Map.of("size", "1e3")))
        .isEqualTo(Identity.of(hold, Map.of()))
        .isNotEqualTo(Identity.of(hold, Map.of("size", "999")));
  }
}
