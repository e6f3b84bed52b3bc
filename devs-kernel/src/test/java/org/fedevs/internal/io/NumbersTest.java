package org.fedevs.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @ValueSource(strings = {"100000", "1e5", "1E+05", "100_000", " +100000.0 ", "0100000", ".1e6"})
  void everySpellingGivesTheSameNumber(String text) {
    assertThat(Numbers.parseDouble(text)).isEqualTo(100_000);
    assertThat(Numbers.parseInt(text)).isEqualTo(100_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "1d", "0x10", "1__0", "_1", "1 000", "1e999", "1e99999", "."})
  void whatIsNotANumberIsRefused(String text) {
    assertThatThrownBy(() -> Numbers.parseDouble(text)).hasMessageStartingWith("'" + text + "' is");
  }

  @Test
  void refusalsNameTheirCause() {
    assertThatThrownBy(() -> Numbers.parseDouble("1,5")).hasMessageContaining("ambiguous");
    assertThatThrownBy(() -> Numbers.parseLong("1.5")).hasMessageContaining("not a whole number");
    assertThatThrownBy(() -> Numbers.parseInt("3e9")).hasMessageContaining("too large");
    assertThat(Numbers.parseLong("9007199254740993")).isEqualTo(9_007_199_254_740_993L);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2e23",
        "1e23",
        "0.1",
        "0.30000000000000004",
        "100000",
        "-0",
        "5e-324",
        "1.5e-7",
        "Infinity",
        "5.684341886080802e-14"
      })
  void printingIsShortest(String text) {
    assertThat(Numbers.format(Numbers.parseDouble(text))).isEqualTo(text);
  }

  @Test
  void roundingKeepsWholeDigits() {
    assertThat(Numbers.format(0.30561834, 4)).isEqualTo("0.3056");
    assertThat(Numbers.format(7003317.4, 4)).isEqualTo("7003317");
  }

  @Property(seed = "1", tries = 2000)
  void printedNumbersReadBackAndAreNoLongerThanTheJdks(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
    if (Double.isFinite(value)) {
      String text = Numbers.format(value);
      assertThat(Double.parseDouble(text)).isEqualTo(value);
      assertThat(new BigDecimal(text).stripTrailingZeros().precision())
          .isLessThanOrEqualTo(BigDecimal.valueOf(value).precision());
    }
  }
}
