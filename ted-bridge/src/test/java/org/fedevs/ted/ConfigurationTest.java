package org.fedevs.ted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fedevs.ted.Models.notes;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.fedevs.error.BadInputException;
import org.fedevs.source.ModelSource;
import org.fedevs.source.Parameter;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One compiled model, under many configuration files and settings. */
class ConfigurationTest {
  private static final String MODEL =
      """
      /** A small network. */
      root Net;
      enum Mode { FAST, SLOW }
      record Point(double x, double y) {}
      entity Net {
        /** How many
         *  nodes. */
        const int size = 2;
        const long big = 5L;
        const String city = "none";
        const Path table = null;
        const Mode mode = Mode.FAST;
        const double[] weights = {};
        const Map<String, List<Point>> places = Map.of();
        const boolean verbose = false;
        out String note;
      }
      architecture Star of Net {
        entity Node node[size](address = -index);
        map node[*].note -> note;
        init {
          if (verbose) note.send(big + " " + city + " " + table + " " + mode + " " + Arrays.toString(weights) + places);
        }
      }
      entity Node { const int address; out String note; }
      architecture Plain of Node { init { note.send("plain " + address); } }
      architecture Fancy of Node { const double rate = 1; init { note.send("fancy " + address + " " + rate); } }
      """;

  @TempDir static Path folder;
  private static ModelSource source;

  @BeforeAll
  static void compile() throws IOException {
    source = Ted.open(Files.writeString(folder.resolve("net.ted"), MODEL));
    Files.writeString(folder.resolve("net.cfg"), "Node.architecture = Plain;");
  }

  private static String config(String text) throws IOException {
    return "config="
        + Files.writeString(
            Files.createDirectories(folder.resolve("sub")).resolve("other.cfg"), text);
  }

  @Test
  void theFileBesideTheSourceIsTheDefault() {
    assertThat(notes(source)).containsExactly("0 plain 0", "0 plain -1");
  }

  @Test
  void loopsRangesAndLaterLinesWinAndSettingsOverrideThemAll() throws IOException {
    String config =
        config(
            """
        size = 3;  # nodes
        Node.architecture = Plain;
        node[1..size].architecture = Fancy;
        for i in 0..size - 1 {
          node[i].address = 100 + 10 * i;
          if i % 2 == 1 && mode == FAST { node[i].rate = i / 2.0; }
        }
        node[0].address = 7;
        """);
    assertThat(notes(source, config))
        .containsExactly("0 plain 7", "0 fancy 110 0.5", "0 fancy 120 1.0");
    assertThat(notes(source, "node[*].rate=2", config, "size=4", "node[2].architecture=Plain"))
        .containsExactly("0 plain 7", "0 fancy 110 2.0", "0 plain 120", "0 fancy 130 2.0");
  }

  @Test
  void constantsOfEveryKindAreSetByFileOrBySetting() throws IOException {
    String config =
        config(
            """
        size = 0; verbose = true; big = 1e5 * 100_000; city = "K\\"" + 1; table = "t.csv"; mode = SLOW;
        weights = [for i in 1..3: i / 2.0];
        places = {home: [{x: 1, y: -2}], "far away": []};
        """);
    assertThat(notes(source, config))
        .containsExactly(
            "0 10000000000 K\"1 "
                + folder.resolve("sub/t.csv")
                + " SLOW [0.5, 1.0, 1.5]{home=[Point[x=1.0, y=-2.0]], far away=[]}");
    assertThat(
            notes(
                source,
                "size=0",
                "verbose=true",
                "big=1e3",
                "city=a, b",
                "mode=slow",
                "weights=1,2.5",
                "table=t.csv"))
        .containsExactly("0 1000 a, b t.csv SLOW [1.0, 2.5]{}");
  }

  @Test
  void theRootsConstantsAreItsParameters() {
    assertThat(source.name()).isEqualTo("net");
    assertThat(source.description()).isEqualTo("A small network.");
    assertThat(source.parameters())
        .contains(
            new Parameter("size", int.class, Optional.of("2"), "How many nodes."),
            new Parameter("big", long.class, Optional.of("5"), ""),
            new Parameter("city", String.class, Optional.of("none"), ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      §sise = 3;                                  | did you mean 'size'
      size = 1; §size = 2;                        | already set on line 2
      §size = 1.5;                                | whole number
      size = 1§,5;                                | found ','
      §city = Paris;                              | expected text in quotes
      size = §big;                                | 'big' is not known yet
      size = §1 / 0;                              | by zero
      §node[5].address = 1;                       | no entity 'node[5]'
      §node[0].adress = 1;                        | did you mean 'address'
      §node[0].architecture = Fanzy;              | did you mean 'Fancy'
      §weights[0] = 1;                            | set as a whole
      for i in 0..1 { §size = i; }                | cannot be set in 'for'
      for i in §0..2000000000 { }                 | rounds in all
      """)
  void aMistakeIsReportedAtItsPlace(String marked, String cause) throws IOException {
    String text = "Node.architecture = Plain;\n" + marked;
    Map<String, String> settings = Models.settings(config(text.replace("§", "")));
    assertThatThrownBy(() -> source.create(settings))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("other.cfg:" + Models.placeOf("§", text) + ": ", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      size=many          | size=many: 'many' is not
      sise=3             | did you mean 'size'
      node[.address=1    | never closed
      mode=medium        | not one of FAST, SLOW
      config=missing.cfg | missing.cfg
      """)
  void aBadSettingIsNamed(String setting, String cause) {
    assertThatThrownBy(() -> source.create(Models.settings(setting)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void filesAreReadAsPeopleSaveThem(String encoding, @TempDir Path saved) throws IOException {
    Charset charset = Charset.forName(encoding);
    String mark = "\uFEFF";
    Files.writeString(
        saved.resolve("saved.cfg"), mark + "größe\t= 1_000;\r\nno = \"Köln\";\r\n", charset);
    Path file =
        Files.writeString(
            saved.resolve("saved.ted"),
            mark
                + "root Bühne; // é\r\nentity Bühne {\tconst int größe; const String no; out String note; }\r\narchitecture on of Bühne { init { note.send(no + größe + \"é\"); } }\r\n",
            charset);
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      assertThat(notes(Ted.open(file))).containsExactly("0 Köln1000é");
    } finally {
      Locale.setDefault(usual);
    }
  }
}
