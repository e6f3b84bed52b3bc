package org.fedevs.legacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fedevs.error.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvFeedTest {
  private static final List<String> CLEAN =
      List.of("0 value 1.5", "2.5 value -3.0", "2.5 value 1200.0");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,value\n0,1.5\n2.5,-3\n2.5,1200\n",
        "value,Time (s)\nkg,s\n1.5,0\n-3,2.5\n1200,2.5\n",
        "0,1.5\n2.5,-3\n2.5,1.2e3",
        "\uFEFFZeit;value\r\n0;1,5\r\n2,5;-3\r\n2,5;1.200,0\r\n",
        "0;1,5\r2,5;-3\r2,5;1,2E+03\r",
        "Readings, raw;\n;\nt (s);value [°C]\n0;1,5\n2,5;−3\n2,5;1.200\n;\n;\n",
        "Readings of 2026\n\n0;1,5\n2,5;-3\n2,5;1\u00a0200\n",
        "sep=;\ntime;value\n0;1.5\n2.5;-3\n2.5;1'200\n",
        "time\tvalue\n0\t1,5\n1\t\n2,5\t-3\n2,5\t1200\n",
        "\"time\",\"value\",,\n\"0\",\"1,5\",,\n\"2,5\",\"-3\",,\n\"2,5\",\"1200\",,\n",
        "time, value\n0, 1.5\n2.5, -3\n2.5, \"1,200.0\"\n",
        "time,value\n0,1.5\n2.5,-3\n2.5,1_200\n"
      })
  void theWaysInWhichSpreadsheetsSaveAllGiveTheSameValues(String text) {
    assertThat(feed(text, "")).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @CsvSource({"UTF-16, ''", "UTF-16LE, ''", "windows-1252, 'encoding: windows-1252'"})
  void otherEncodingsAreRead(String charset, String keys) throws IOException {
    Files.writeString(
        folder.resolve("in.csv"), "Zeit\tGröße\r\n1\t2,5\r\n", Charset.forName(charset));
    assertThat(Rig.ofEntry(folder, "csv: in.csv\n" + keys).runUntil(9))
        .containsExactly("1 Größe 2.5");
  }

  @Test
  void eachColumnIsAPortOfTheTypeThatItHolds() {
    assertThat(feed("t,open,note,level\n1,TRUE,a;b,\n2,,\"x,\ny\",4\n", ""))
        .containsExactly("1 open true", "1 note a;b", "2 note x,\ny", "2 level 4.0");
  }

  @Test
  void declaredOutputsPickTheirColumnsAndMayBeRecords() {
    String text = "Id;Size;When;Version;On\n;kg;s;;\n007;3;1,5;1.2;1\n";
    assertThat(feed(text, "time: when\noutputs: {job: {id: string, size: int}, on: boolean}"))
        .containsExactly("1.5 job Job[id=007, size=3]", "1.5 on true");
  }

  @ParameterizedTest
  @CsvSource({"point, 1.2", "comma, 1200.0"})
  void theFileCanSettleAnAmbiguousNumber(String mark, String value) {
    assertThat(feed("t;v\n1;1.200\n", "decimal: " + mark)).containsExactly("1 v " + value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          t;v/1;1.200/           |                     | in.csv:2: '1.200' may be a fraction
          t;v/1;1,5/2;2.5/       |                     | in.csv:3: decimal points and commas
          t,v/2,1/1,1/           |                     | in.csv:3: the time 1 is before
          t,v/-2,1/              |                     | in.csv:2: the time -2 is negative
          t,v/1,1//,2/           |                     | in.csv:4: the time: '' is not a number
          t,v/O,1/2,2/           |                     | in.csv:2: 'O' is not a time
          t,v/1,1/2,n.a./        |                     | in.csv:3: v: 'n.a.' is not a number
          t,v/1,5,2,5/           |                     | in.csv:2: has more cells
          t/1,5/2,5/             |                     | in.csv:1: has one title
          t,v,v/1,2,3/           |                     | in.csv:1: two columns are named 'v'
          t,v/1,1/2,"a/          |                     | in.csv:3: a quoted cell is not closed
          t,v/08:00,1/           |                     | not dates or clock times
          t,v/                   |                     | has no row with a time
          ``                     |                     | has no row with a time
          t,v/1,1/               | time: when          | under 'when'
          t,v/1,1.5/             | outputs: {v: int}   | in.csv:2: v: '1.5' is not a whole number
          t,level/1,1/           | outputs: {levl: int}| test.yaml:4: no column is named 'levl'
          t,v/1,1/               | outputs: {v: [int]} | which no cell can hold
          t,v/1,1/               | encoding: klingon   | test.yaml:4: unknown encoding
          """)
  void whatIsWrongOrAmbiguousIsRefusedWithItsLine(String rows, String keys, String cause) {
    assertThatThrownBy(() -> feed(rows.replace('/', '\n'), keys == null ? "" : keys))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aFilePastALimitIsRefused() {
    assertThatThrownBy(() -> feed("x;".repeat(10_001) + "\n1;2\n", ""))
        .hasMessageContaining("in.csv:1: has more than 10000 columns");
    assertThatThrownBy(() -> feed("x".repeat(2 << 20), "")).hasMessageContaining("limit of 1 MiB");
  }

  private List<String> feed(String text, String keys) {
    Rig.write(folder.resolve("in.csv"), text);
    return Rig.ofEntry(folder, "csv: in.csv\n" + keys).runUntil(9);
  }
}
