package org.fedevs.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class EscapingTest {
  @Test
  void textNeverBecomesAFormulaButNumbersStayNumbers() {
    assertThat(Csv.row(List.of("=1+1", " @x", "-1", -1, -0.5, "a,\"b\"", "x\ny", "")))
        .isEqualTo("'=1+1,' @x,'-1,-1,-0.5,\"a,\"\"b\"\"\",\"x\ny\",\n");
  }

  @Test
  void markupIsEscapedAndForbiddenCharactersAreReplaced() {
    assertThat(Markup.escape("<a b='\"&'>\0😀"))
        .isEqualTo("&lt;a b=&#39;&quot;&amp;&#39;&gt;" + (char) 0xFFFD + "😀");
  }
}
