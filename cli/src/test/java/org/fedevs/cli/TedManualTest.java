package org.fedevs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The TeD pages quote only code from the examples, and only output that the command prints. */
class TedManualTest {
  private static final Path EXAMPLES = Cli.ROOT.resolve("examples/ted");
  private static final String PROMPT = "$ ./fedevs ";

  static Stream<String> code() throws IOException {
    return blocks("ted|cfg");
  }

  static Stream<String> sessions() throws IOException {
    return blocks("console").flatMap(block -> Stream.of(block.split("(?m)^(?=\\$ )", -1)));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("code")
  void codeIsQuotedFromAnExample(String block) throws IOException {
    StringBuilder examples = new StringBuilder();
    try (Stream<Path> files = Files.list(EXAMPLES)) {
      for (Path file : files.toList()) {
        examples.append(Files.readString(file));
      }
    }
    assertThat(examples.toString()).containsIgnoringWhitespaces(block);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("sessions")
  void aCommandPrintsWhatIsShown(String session) {
    List<String> lines = session.replace("examples/ted", EXAMPLES.toString()).lines().toList();
    Object[] arguments =
        Stream.of(
                session.lines().findFirst().orElseThrow().substring(PROMPT.length()).split(" ", -1))
            .map(word -> word.replace("examples/ted", EXAMPLES.toString()))
            .toArray();
    Cli run = Cli.run(arguments);
    String printed = lines.get(1).startsWith("error:") ? run.failed(2) : run.succeeded();
    assertThat(printed.lines().map(TedManualTest::squeezed))
        .containsSubsequence(
            lines.stream()
                .skip(1)
                .filter(line -> !line.equals("..."))
                .map(TedManualTest::squeezed)
                .toList());
  }

  @Test
  void theExchangeWithPatientCallersIsErlangsDelaySystem() {
    assertThat(results("exchange.ted").get("meanWait").asDouble())
        .isCloseTo(1 / 3.0, within(0.025));
  }

  @Test
  void theDealerTakesAnswersInTheOrderOfTheJobs() {
    // The answers come at 3, 5, 7, 6, 8 and 10, and the fourth must wait for the third.
    assertThat(results("servers.ted").get("meanFinish").asDouble()).isEqualTo(40 / 6.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tcp-ring", "multicast"})
  void aWorkloadsFederationFileGivesTheDigestOfTheSingleRun(String workload) {
    JsonNode federated = digestOf(Cli.ROOT.resolve("federations/" + workload + ".yaml"));
    assertThat(federated.get("federates").asInt()).isEqualTo(2);
    assertThat(federated.get("digest")).isEqualTo(digestOf(workload).get("digest"));
  }

  @Test
  void eventsWithListsMapsAndTreesCrossFederatesThroughTheRootsChannels(@TempDir Path folder)
      throws IOException {
    Files.writeString(
        folder.resolve("trees.ted"),
        """
        root Garden;
        record Tree(int value, List<Tree> children) {
          int sum() { return value + children.stream().mapToInt(Tree::sum).sum(); }
        }
        event Parcel(Map<String, Tree> trees, Set<Integer> tags);
        entity Garden { in int seed; out int crop; }
        architecture Beds of Garden {
          entity Grower grower; entity Picker picker;
          map seed -> grower.seed; map grower.parcel -> picker.parcel delay 1; map picker.crop -> crop;
        }
        entity Grower { in int seed; out Parcel parcel; }
        architecture G of Grower {
          process grow on seed as n {
            parcel.send(new Parcel(Map.of("oak", new Tree(n, List.of(new Tree(10, List.of())))), new LinkedHashSet<>(List.of(300, 200))));
          }
        }
        entity Picker { in Parcel parcel; out int crop; }
        architecture P of Picker {
          process pick on parcel as p { crop.send(p.trees.get("oak").sum() + p.tags.iterator().next()); }
        }
        """);
    Files.writeString(
        folder.resolve("farmer.ted"),
        """
        root Farmer;
        entity Farmer { const int sown; out int seed; in int crop; }
        architecture F of Farmer {
          result counter harvest;
          init { seed.send(sown); }
          process reap on crop as n { harvest.add(n); }
        }
        """);
    Path file =
        Files.writeString(
            folder.resolve("farm.yaml"),
            """
        version: 1
        components:
          garden: trees.ted
          farmer: {model: farmer.ted, parameters: {sown: 4}}
        couplings:
          - {from: farmer.seed, to: garden.seed, delay: 1}
          - {from: garden.crop, to: farmer.crop, delay: 1}
        federates: {a: garden.grower, b: garden.picker, c: farmer}
        """);
    assertThat(digestOf(file).get("results").get("harvest").asInt()).isEqualTo(314);
  }

  private static JsonNode digestOf(Object target) {
    return Cli.run("run", target, "--until", 20, "--digest", "--format", "json").json();
  }

  private static JsonNode results(String example) {
    return Cli.run("run", EXAMPLES.resolve(example), "--format", "json").json().get("results");
  }

  private static String squeezed(String line) {
    return line.replaceAll(" +", " ");
  }

  private static Stream<String> blocks(String languages) throws IOException {
    String pages =
        Files.readString(Cli.ROOT.resolve("docs/ted.md"))
            + Files.readString(Cli.ROOT.resolve("docs/ted-reference.md"));
    return Pattern.compile("(?s)```(?:" + languages + ")\n(.*?)```")
        .matcher(pages)
        .results()
        .map(block -> block.group(1));
  }
}
