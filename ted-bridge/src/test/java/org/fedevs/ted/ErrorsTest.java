package org.fedevs.ted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Map;
import java.util.stream.Stream;
import org.fedevs.Simulation;
import org.fedevs.error.BadInputException;
import org.fedevs.error.RunFailedException;
import org.fedevs.model.Coupled;
import org.fedevs.run.RunOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every mistake is reported at its line and column of TeD source. The mark § stands just before
 * that place.
 */
class ErrorsTest {
  private static final String PARTS =
      """

      event Ping(int n); event Pong(int n);
      entity Source { out Ping out; } architecture S of Source { process p { wait for 1; out.send(new Ping(1)); } }
      entity Sink { in Ping in; } architecture K of Sink { process p on in {} }
      """;

  private static String root(String members) {
    return "root M until 9; entity M;\narchitecture A of M {\n  " + members + "\n}" + PARTS;
  }

  static Stream<Arguments> syntax() {
    return Stream.of(
        arguments("§", "names no root entity"),
        arguments("root M; §entiti M;", "did you mean 'entity'"),
        arguments(root("state int a = 1§\n state int b;"), "';' is missing"),
        arguments(root("state int a§\n process p {}"), "';' is missing"),
        arguments(root("process p { wait for 1§\n log(1); }"), "';' is missing"),
        arguments(root("process p { log§(1; }"), "'(' is not closed before the '}'"),
        arguments(root("process p { log(§\"open); }"), "quote is not closed"),
        arguments(root("process p { wait for §; }"), "expected an expression"),
        arguments(root("state int §$x;"), "cannot contain '$'"),
        arguments(root("process p { wait §5; }"), "'wait' needs 'for'"),
        arguments(root("§int twice(int n) { return 2 * n; }"), "'procedure'"),
        arguments("root M; §/* open", "comment is never closed"),
        arguments(
            "root M until " + "(".repeat(100) + "§" + "(".repeat(9000), "nested more than 100"),
        arguments("import §\"nowhere.ted\"; root M;", "no file nowhere.ted"));
  }

  static Stream<Arguments> declarations() {
    return Stream.of(
        arguments(root("entity §Sorce s;"), "did you mean 'Source'"),
        arguments(root("state int a; channel Ping §a;"), "already declared"),
        arguments(
            root("entity Source s; entity Sink k; map s.§otu -> k.in;"), "did you mean 'out'"),
        arguments(root("entity Source s; entity Sink k; map §k.in -> k.in;"), "cannot start there"),
        arguments(root("entity Source s[2]; map §s.out -> none;"), "is an array"),
        arguments(root("process p { start §q(); wait for 1; }"), "none named 'q'"),
        arguments(root("init { §wait for 1; }"), "only in a process"),
        arguments(
            root("final int[] t = {1}; init { §t[t[0] - 1] += 2; }"),
            "elements cannot be assigned"),
        arguments("root M; entity M; entity E; architecture A of M { entity §E e; }", "unbound"));
  }

  static Stream<Arguments> java() {
    return Stream.of(
        arguments(
            root("process p {\n\t wait for 1; int x = §y; }"), "cannot find the variable 'y'"),
        arguments(
            root("process p { wait for §\"long\"; }"), "String cannot be converted to double"),
        arguments(root("process p { wait until §1; }"), "int cannot be converted to boolean"),
        arguments(root("state int x; process p { wait on §x; }"), "can wait only on"),
        arguments(
            root("channel Ping c; init { c.send(§new Pong(1)); }"),
            "Pong cannot be converted to Ping"),
        arguments(
            root("channel Pong c; entity Sink k; §map c -> k.in;"),
            "'c' carries Pong, but 'k.in' carries Ping"),
        arguments(root("procedure §now() {}"), "now() is built in"),
        arguments(root("inherited int size; init { §size = 3; }"), "'size' is constant"),
        arguments(root("state int n; entity Sink k[§n];"), "see only constants"),
        arguments(
            root("process p { List.of(1).forEach(i -> { §wait for i; }); }"), "not in a lambda"),
        arguments(root("procedure nap() { wait for 1; } init { §nap(); }"), "'nap' waits"));
  }

  static Stream<Arguments> structure() {
    return Stream.of(
        arguments(
            root("entity Source §s[3]; entity Sink k; map s[0].out -> k.in;"),
            "'s[1].out' is unmapped"),
        arguments(root("channel Ping §c; process p on c {}"), "no process sends on it"),
        arguments(root("const int §size;"), "'size' of the root is not set"),
        arguments(root("inherited int §size;"), "no ancestor"),
        arguments(root("entity Sink k[2]; map none -> §k[2].in;"), "there is no k[2]"),
        arguments(root("entity Sink §k[-1];"), "cannot have -1 elements"),
        arguments(root("entity M §inner[2];"), "does one contain itself"),
        arguments(
            root("const int n = 0; §require n > 0, \"n must be positive\";"), "n must be positive"),
        arguments(
            root("entity Source s; entity Sink k; §map s.out -> k.in delay -1;"), "at least 0"),
        arguments(
            root("entity Source s; channel Ping c; map s.out -> c; map §c -> c;"), "in a circle"),
        arguments(
            root("entity Sink §k; map none -> k.in;")
                + "architecture L of Sink { map in -> none; }",
            "'k' is unbound"));
  }

  static Stream<Arguments> running() {
    return Stream.of(
        arguments(
            root(
                "procedure int share(int n) { wait for 2; §return 1 / n; }\n process p { share(0); }"),
            "ArithmeticException: / by zero"),
        arguments(root("§process p { if (now() < 2) wait for 2; }"), "ended without having waited"),
        arguments(root("process p { wait for 2; §wait for -1; }"), "cannot wait for -1"),
        arguments(
            root("state String s; §result r = s.length();").replace("§result r = ", "result r = §"),
            "NullPointerException"),
        arguments(
            root(
                "channel Ping c; entity Sink k; map c -> k.in delay at least 1;\n process p { wait for 2; §c.sendAfter(0.5, new Ping(1)); }"),
            "'delay at least 1', but the delay is 0.5"),
        arguments(
            root(
                "channel Ping c; entity Sink k[2]; map c -> one of k[*].in;\n process p { wait for 2; §c.sendTo(2, new Ping(1)); }"),
            "no address 2"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource({"syntax", "declarations", "java", "structure"})
  void aMistakeIsFoundBeforeTheRun(String marked, String cause) {
    assertThatThrownBy(() -> Models.compile(marked.replace("§", "")).create(Map.of()))
        .isInstanceOfSatisfying(
            BadInputException.class,
            refusal -> {
              assertThat(refusal.problems()).as(refusal.getMessage()).hasSize(1);
              assertThat(refusal.getMessage())
                  .startsWith("m.ted:" + Models.placeOf("§", marked) + ": ")
                  .contains(cause)
                  .doesNotContain("TedModel", "$of$");
            });
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("running")
  void aFailureAtRunTimeNamesItsStatement(String marked, String cause) {
    Coupled model = Models.compile(marked.replace("§", "")).create(Map.of());
    assertThatThrownBy(() -> Simulation.run(model))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContainingAll("m.ted:" + Models.placeOf("§", marked) + ": ", cause)
        .hasMessageNotContaining("TedModel")
        .hasMessageNotContaining("ProcessFailure");
  }

  @Test
  void allMistakesOfOneStageAreReportedTogether() {
    assertThatThrownBy(
            () ->
                Models.compile(root("entity Source s; entity Sink k; channel Pong c;"))
                    .create(Map.of()))
        .hasMessageContainingAll(
            "'s.out' is unmapped", "'k.in' is unmapped", "'c' of the root is unmapped");
  }

  @Test
  void processesThatWakeEachOtherForEverAreAZeroTimeLoop() {
    Coupled model =
        Models.compile(
                root("channel int c; init { c.send(0); } process p on c as n { c.send(n); }"))
            .create(Map.of());
    assertThatThrownBy(() -> Simulation.run(model, RunOptions.defaults().withLoopLimit(100)))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("loop");
  }
}
