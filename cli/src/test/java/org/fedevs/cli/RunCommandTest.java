package org.fedevs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fedevs.model.Atomic;
import org.fedevs.model.Coupled;
import org.fedevs.source.Param;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
  @TempDir Path folder;

  /** Reports its parameter under names that collide with columns and formulas. */
  static final class Awkward extends Coupled {
    record Settings(@Param("1") double x) {}

    Awkward(Settings settings) {
      add("idle", new Atomic() {});
      result("x", all -> 2 * settings.x());
      result("=seed", all -> Double.NaN);
    }
  }

  private static Cli call(String line) {
    return Cli.run((Object[]) line.split(" "));
  }

  @Test
  void jsonHasTheAgreedKeysAndTheAnalyticResults() {
    JsonNode run = call("run dual-cache --until 5_000 --seed 7 --digest --format json").json();
    assertThat(run.fieldNames())
        .toIterable()
        .contains("formatVersion", "digest", "buildSeconds", "runSeconds", "externalTransitions");
    assertThat(List.of("model", "scheduler", "rti", "federates", "seed", "until", "atomics"))
        .map(key -> run.get(key).asText())
        .containsExactly("dual-cache", "specialized", "none", "1", "7", "5000.0", "35");
    assertThat(run.get("internalTransitions").asDouble() / 5000).isCloseTo(70, within(1.0));
    assertThat(run.at("/results/meanResponse").asDouble()).isCloseTo(0.305618, within(0.02));
  }

  @Test
  void replicationsGiveTheSameIntervalsOnAnyNumberOfThreads() {
    String line =
        "run dual-cache --until 100 --runs 6 --warmup 1 --digest --format json --threads ";
    JsonNode one = call(line + 1).json();
    JsonNode three = call(line + 3).json();
    for (String key : List.of("results", "intervals", "replications", "digest")) {
      assertThat(three.get(key)).isNotNull().isEqualTo(one.get(key));
    }
    assertThat(one.get("replications")).hasSize(6);
    assertThat(one.at("/results/responses").asDouble())
        .isStrictlyBetween(
            one.at("/intervals/responses/low").asDouble(),
            one.at("/intervals/responses/high").asDouble());
  }

  @Test
  void aSweepHasARowForEachCombination() {
    JsonNode rows =
        call("run dual-cache --until 1000 --sweep rate=1,2 --sweep clients=2,3 --format json")
            .json()
            .get("rows");
    assertThat(rows)
        .map(row -> Math.round(row.at("/results/responses").asDouble() / 1000))
        .containsExactly(2L, 3L, 4L, 6L);
  }

  @Test
  void oddNamesAndValuesStayApartInEveryFormat() {
    String line = "run " + Awkward.class.getName() + " --sweep x=-1,3 --format ";
    List<String> csv = call(line + "csv").succeeded().lines().toList();
    assertThat(csv).hasSize(3);
    assertThat(csv.get(0).split(",")).contains("x", "results.x", "'=seed").doesNotHaveDuplicates();
    assertThat(csv.get(1).split(",")).contains("-1", "-2", "NaN");
    JsonNode row = call(line + "json").json().at("/rows/1");
    assertThat(row.at("/results/x").asDouble()).isEqualTo(6);
    assertThat(List.of(row.at("/results/=seed"), row.get("until"))).allMatch(JsonNode::isNull);
    assertThat(call(line + "table").succeeded()).containsPattern("(?m)^3 .* 6 ");
  }

  @Test
  void flagsWinOverAFileAndASweepReachesItsKeys() throws IOException {
    Path file = Files.writeString(folder.resolve("a b.yml"), "model: hold\nseed: 5\nuntil: 3\n");
    assertThat(
            Cli.run("run", file, "--sweep=until=1,2", "--seed=6", "--format=json")
                .json()
                .get("rows"))
        .map(row -> row.get("seed") + " " + row.get("until"))
        .containsExactly("6 1.0", "6 2.0");
  }

  @Test
  void aFailedRunNamesTheUsersLineAndLeavesNoTrace() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("Shop.java"),
            """
            import org.fedevs.model.*;
            class Shop extends Coupled { Shop() { add("till", new Till()); } }
            class Till extends Atomic {
              protected void initialize() { holdFor(2.5); }
              protected void internal() { throw new IllegalStateException("jammed"); }
            }
            """);
    assertThat(Cli.run("run", model, "--trace", folder.resolve("t.csv")).failed(1))
        .contains("till", "2.5", "jammed", "Shop.java:5");
    assertThat(folder.toFile().list()).containsExactly("Shop.java");
    assertThat(Cli.run("run", model, "--debug").err()).contains("\tat Till.internal");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          rnu hold                            | did you mean 'run'?
          run                                 | TARGET
          run dual-cach                       | did you mean 'dual-cache'?
          run hold --sead 1                   | did you mean '--seed'?
          run hold --scheduler specialised    | did you mean 'specialized'?
          run hold --format xml               | table, json, csv
          run hold --until -1                 | --until:
          run hold --until 1,5                | comma
          run hold --until NaN                | --until
          run hold --seed 1.5                 | --seed
          run hold --warmup-time -1           | --warmup-time:
          run hold --loop-limit 0             | --loop-limit:
          run hold --set size                 | is not KEY=VALUE
          run hold --set sise=3               | did you mean 'size'?
          run hold --set seed=3               | use --seed
          run hold --runs 0                   | --runs:
          run hold --warmup -1                | --warmup:
          run hold --threads 0                | threads must be
          run hold --sweep size=3,,4          | empty value
          run hold --sweep size=3,x           | size:
          run hold --runs 2 --trace t.csv     | a trace holds one run
          run hold --trace absent/t.csv       | absent
          run Shop --class-path absent.jar    | absent.jar: class path
          check absent.yaml                   | absent.yaml: no such file
          """)
  void badUsageExitsWithTwoAndSaysWhy(String line, String words) {
    assertThat(call(line).failed(2)).startsWith("error: ").contains(words);
  }

  @Test
  void anOutputNeverReplacesTheTarget() throws IOException {
    Path file = Files.writeString(folder.resolve("f.yaml"), "model: hold");
    assertThat(Cli.run("run", file, "--trace", folder.resolve("./f.yaml")).failed(2))
        .contains("--trace would overwrite", "TARGET");
    assertThat(file).hasContent("model: hold");
  }

  @Test
  void listGivesEachWorkloadsParameters() {
    assertThat(call("list").succeeded()).contains("dual-cache: ", "exactHit=0.3125", "phold");
    assertThat(call("list hold --format csv").succeeded()).contains("hold,size,int,1000,");
    assertThat(call("list hold --format json").json().at("/models/0/parameters/0/default").asText())
        .isEqualTo("1000");
  }

  @Test
  void resultsThatCannotBeWrittenAreAFailure() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    StringWriter err = new StringWriter();
    assertThat(Main.execute(new PrintWriter(closed), new PrintWriter(err), "list")).isEqualTo(1);
    assertThat(err.toString()).contains("cannot write to standard output");
  }
}
