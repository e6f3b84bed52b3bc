package org.fedevs.ted;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fedevs.error.BadInputException;
import org.fedevs.source.ModelSource;
import org.fedevs.ted.internal.check.Program;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs its seeds; with JAZZER_FUZZ=1 it searches on from them. No fuzzed Java is ever run. */
@Tag("exhaustive")
class ParsersFuzzTest {
  @TempDir static Path folder;
  private static ModelSource configurable;

  @BeforeAll
  static void compile() {
    configurable =
        Models.compile(
            """
        root M; enum E { A } record R(int x, List<E> y) {}
        entity M { const int n = 2; const double[] w = {}; const Map<String, R> m = null; const char c = 'c'; }
        architecture A of M { entity N node[2]; }
        entity N { const String s = ""; const Path p = null; const Set<Short> z = null; const E e = null; }
        architecture B of N {}
        """);
  }

  static Stream<byte[]> sources() throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    for (String example : List.of("ping-pong", "exchange", "servers")) {
      seeds.add(
          Files.readAllBytes(
              Path.of(System.getProperty("fedevs.root"), "examples/ted", example + ".ted")));
    }
    return seeds.stream();
  }

  static Stream<byte[]> configurations() {
    return Stream.of(
            "n = 3; w = [for i in 0..n: i / 2.0]; m = {a: {x: 1, y: [A]}}; c = \"x\";",
            "for i in 0..1 { if !(i < n) || w == w { node[i].s = \"a\" + i; } else { N.z = [1, -2][0] > 0 ? [] : [i]; } }",
            "node[*].p = \"a/b\"; node[0..1].e = A; N.architecture = B;")
        .map(text -> text.getBytes(UTF_8));
  }

  @MethodSource("sources")
  @FuzzTest(maxDuration = "30s")
  void anySourceIsCheckedOrIsRefusedWithItsPlace(byte[] bytes) {
    Path file = folder.resolve("in.ted");
    String text = new String(bytes, UTF_8).replace("import", "");
    try {
      assertThat(Program.load(file, text).architectures()).isNotEmpty();
    } catch (BadInputException refusal) {
      assertThat(refusal.getMessage()).startsWith(file + ":");
    }
  }

  @MethodSource("configurations")
  @FuzzTest(maxDuration = "30s")
  void anyConfigurationBuildsOrIsRefusedWithItsPlace(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("in.cfg"), bytes);
    try {
      configurable.create(Map.of("config", file.toString()));
    } catch (BadInputException refusal) {
      assertThat(refusal.getMessage()).doesNotContain("Exception", "Error:").startsWith(file + ":");
    }
  }
}
