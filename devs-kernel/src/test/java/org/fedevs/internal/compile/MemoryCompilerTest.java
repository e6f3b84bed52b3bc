package org.fedevs.internal.compile;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MemoryCompilerTest {
  private final ClassLoader parent = getClass().getClassLoader();

  @Test
  void sourcesSeeTheKernelAndTheirNeighbours(@TempDir Path folder) throws Exception {
    Files.writeString(
        folder.resolve("Near.java"), "class Near { static String s = \"é\"; }", UTF_16);
    String text =
        """
        public class Z {
          public String toString() { return new org.fedevs.error.Problem("p", Near.s).toString(); }
        }
        class A {}
        """;
    Compilation result =
        MemoryCompiler.compile(List.of(new JavaSource("my é.java", text)), List.of(folder), parent)
            .orThrow();
    assertThat(result.topLevelClasses()).containsExactly("Z", "A");
    assertThat(result.load("Z").getConstructor().newInstance()).hasToString("p: é");
    assertThat(firstByte(result.load("Z"))).isEqualTo(0xCA);
  }

  @Test
  void errorsHaveLineAndColumn() {
    JavaSource source = new JavaSource("A.java", "class A {\n\tint x = y;\n}");
    assertThatThrownBy(MemoryCompiler.compile(List.of(source), parent)::orThrow)
        .hasMessageStartingWith("A.java:2:10: cannot find symbol");
  }

  @Test
  void endlessNestingIsRefused() {
    JavaSource source = new JavaSource("A.java", "class A { int x = " + "(".repeat(200_000) + "}");
    assertThatThrownBy(() -> MemoryCompiler.compile(List.of(source), parent).orThrow())
        .hasMessageContaining("nested too deeply");
  }

  private static int firstByte(Class<?> type) throws IOException {
    try (InputStream in = type.getResourceAsStream(type.getSimpleName() + ".class")) {
      return in.read();
    }
  }
}
