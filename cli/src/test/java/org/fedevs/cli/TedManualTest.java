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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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
