package org.fedevs.legacy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fedevs.run.RunOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Python and the C client, each driven through the same script. */
public class ClientsTest {
  public record Point(String note, List<Double> more, double y) {
    public boolean isFar() {
      throw new AssertionError("not a field");
    }
  }

  private static final Path SOURCES =
      Rig.ROOT.resolve("federate-adapter/src/test/resources/legacy");
  private static final String AWKWARD = "a \"b\" \\n \n\t\u0001 {[,:]} é 漢 😀 \\";

  @TempDir static Path folder;

  static void compile(Path source, Path program) throws IOException, InterruptedException {
    Rig.assumeInstalled("cc");
    String include = "-I" + Rig.ROOT.resolve("clients");
    Process cc =
        new ProcessBuilder(
                "cc",
                "-std=c99",
                "-Wall",
                "-Wextra",
                "-Werror",
                "-ffp-contract=off",
                include,
                "-o",
                "" + program,
                "" + source)
            .redirectErrorStream(true)
            .start();
    assertThat(cc.getInputStream().readAllBytes()).asString().isEmpty();
    assertThat(cc.waitFor()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"python, 0", "python, 0.3", "c, 0", "c, 0.3"})
  void valuesComeBackUnchangedAtTheirStamps(String language, double lookahead) throws Exception {
    String longText = "x".repeat(200_000);
    Rig rig =
        Rig.ofEntry(folder, mirror(language) + "lookahead: " + lookahead)
            .at(1, "text", AWKWARD)
            .at(1.5, "whole", Long.MIN_VALUE + 1)
            .at(3, "number", 0.1 + 0.2)
            .at(3, "number", -0.0)
            .at(3, "number", Double.NEGATIVE_INFINITY)
            .at(3, "number", Double.MIN_VALUE)
            .at(4.1, "point", new Point("\"y\":9}", List.of(1.0, 2.0), 0.5))
            .at(5, "text", longText);
    assertThat(rig.runUntil(9))
        .containsExactly(
            (lookahead == 0 ? "0" : "0.3") + " text 007",
            "2.7 text " + AWKWARD,
            "2.7 whole " + (Long.MIN_VALUE + 1),
            "3.7 number 0.30000000000000004",
            "3.7 number -0.0",
            "3.7 number -Infinity",
            "3.7 number 4.9E-324",
            (4.1 + 0.7) + " number 2.5",
            "5.7 text " + longText);
    assertThat(rig.results).isEqualTo(Map.of("count", 8.0));
  }

  @Test
  void aChildConformsOnMadeUpInput() throws Exception {
    String entry = mirror("c").replaceAll(", point: .*", "}");
    Conformance.assertConforms(() -> Rig.model(folder, entry), RunOptions.defaults());
  }

  @Test
  void declaredRecordsAreValuesAndAFractionIsAStep() {
    Rig.assumeInstalled("python3");
    Rig.write(
        folder.resolve("steps.py"),
        """
        import fedevs
        fed = fedevs.connect()
        while fed.step():
            fed.send("state", {"größe": 2, "on": True, "at": {"xs": [fed.step_size * 3]}})
        """);
    String entry = "step: 1/3\noutputs: {state: {größe: long, on: boolean, at: {xs: [double]}}}";
    Rig rig = Rig.ofEntry(folder, python(folder.resolve("steps.py")) + entry);
    assertThat(rig.runUntil(1))
        .hasSize(3)
        .endsWith("1 state State[größe=2, on=true, at=At[xs=[1.0]]]");
    assertThat(rig.values.get(0)).isEqualTo(rig.values.get(1)).hasSameHashCodeAs(rig.values.get(1));
  }

  @Test
  void theManualsTranscriptIsWhatIsSaid() throws IOException {
    Rig.assumeInstalled("sh");
    List<String> manual = Files.readAllLines(Rig.ROOT.resolve("docs/legacy.md"));
    Files.write(folder.resolve("answers"), said(manual, "< "));
    Rig.write(
        folder.resolve("actor.sh"),
        "while read -r line; do echo \"$line\" >> requests; read -r a <&3; echo \"$a\"; done 3< answers");
    String entry =
        "{command: [sh, actor.sh], parameters: {rate: 2}, inputs: {jobs: int}, outputs: {done: int}, results: [served]}";
    Rig rig = Rig.ofEntry(folder, entry).at(1.5, "jobs", 7);
    assertThat(rig.runUntil(10)).containsExactly("2.25 done 7");
    assertThat(rig.results).containsEntry("served", 1.0);
    assertThat(Files.readAllLines(folder.resolve("requests")))
        .map(line -> line.replaceFirst("\"seed\":[0-9]+", "\"seed\":SEED"))
        .isEqualTo(said(manual, "> "));
  }

  private static List<String> said(List<String> manual, String mark) {
    return manual.stream().filter(l -> l.startsWith(mark + "{")).map(l -> l.substring(2)).toList();
  }

  private static String python(Path script) {
    return "command: [python3, -B, '%s']\nenvironment: {PYTHONPATH: '%s', PYTHONUNBUFFERED: ''}\n"
        .formatted(script, Rig.ROOT.resolve("clients"));
  }

  private static String mirror(String language) throws Exception {
    if (language.equals("python")) {
      Rig.assumeInstalled("python3");
    } else if (!Files.exists(folder.resolve("mirror"))) {
      compile(SOURCES.resolve("mirror.c"), folder.resolve("mirror"));
    }
    return (language.equals("c") ? "command: [./mirror]\n" : python(SOURCES.resolve("mirror.py")))
        + """
        parameters: {delay: 0.7, greeting: 007}
        inputs: {text: string, whole: long, number: double, point: %s}
        outputs: {text: string, whole: long, number: double}
        results: [count]
        """
            .formatted(Point.class.getName());
  }
}
