package org.fedevs.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fedevs.error.BadInputException;
import org.fedevs.error.RunFailedException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  @TempDir Path folder;

  @Test
  void anOldFileStandsUntilTheCommit() throws IOException {
    Path file = Files.writeString(folder.resolve("out.csv"), "old");
    try (OutputFile out = OutputFile.create(file)) {
      out.append("x".repeat(200_000));
    }
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out.csv");
    OutputFile.write(file, "né");
    assertThat(Files.readString(file)).isEqualTo("né");
    assertThat(folder.toFile().list()).containsExactly("out.csv");
  }

  @Test
  void aLinkIsWrittenThrough() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
    OutputFile.write(link, "text");
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("real")).hasContent("text");
  }

  @Test
  void aMissingFolderIsRefusedAtOnce() {
    assertThatThrownBy(() -> OutputFile.create(folder.resolve("none/out.csv")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("does not exist");
  }

  @Test
  void aFullDiskIsAnError() {
    Path full = Path.of("/dev/full");
    assumeTrue(Files.exists(full), "this system has no /dev/full");
    assertThatThrownBy(() -> OutputFile.write(full, "text"))
        .isInstanceOf(RunFailedException.class)
        .hasMessageStartingWith("/dev/full: cannot be written");
  }
}
