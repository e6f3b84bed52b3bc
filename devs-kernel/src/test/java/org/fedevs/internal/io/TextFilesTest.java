package org.fedevs.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
  private static final Path NAME = Path.of("f.txt");
  private static final String TEXT = "name: Zürich\nsize: 3\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void markedUnicodeWithAnyLineEndsGivesTheCleanText(String charset) throws IOException {
    for (String lineEnd : new String[] {"\n", "\r\n", "\r"}) {
      byte[] bytes = ((char) 0xFEFF + TEXT.replace("\n", lineEnd)).getBytes(charset);
      assertThat(TextFiles.decode(NAME, bytes)).isEqualTo(TEXT);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void unmarkedUnicodeIsRecognised(String charset) throws IOException {
    assertThat(TextFiles.decode(NAME, TEXT.getBytes(charset))).isEqualTo(TEXT);
  }

  @Test
  void aLegacyCodePageIsRefusedWithItsLineAndTheFix() {
    assertThatThrownBy(() -> TextFiles.decode(NAME, "a\r\nb\r\nZürich".getBytes(ISO_8859_1)))
        .hasMessageContainingAll("f.txt:3: byte 0xFC", "save it as UTF-8");
  }

  @Test
  void xmlIsReadInTheCodePageThatItDeclares() throws IOException {
    String xml = "<?xml version='1.0' encoding='windows-1252'?><a>€é</a>";
    assertThat(TextFiles.decodeXml(NAME, xml.getBytes("windows-1252"))).isEqualTo(xml);
    assertThat(TextFiles.decodeXml(NAME, xml.getBytes("UTF-16"))).isEqualTo(xml);
  }

  @Test
  void binaryDataIsRefused() {
    assertThatThrownBy(() -> TextFiles.decode(NAME, new byte[] {'P', 'K', 3, 4, 0, 0, 8, 8}))
        .hasMessageContaining("not text");
  }

  @Test
  void theLimitAndMissingFilesAreNamed(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("model.yaml"), "12345");
    assertThat(TextFiles.read(file, 5)).isEqualTo("12345");
    assertThatThrownBy(() -> TextFiles.read(file, 4)).hasMessageContaining("limit of 4 bytes");
    assertThatThrownBy(() -> TextFiles.read(folder.resolve("modle.yaml")))
        .hasMessageEndingWith("no such file; did you mean 'model.yaml'?");
    assertThatThrownBy(() -> TextFiles.read(folder)).hasMessageContaining("is a folder");
  }
}
