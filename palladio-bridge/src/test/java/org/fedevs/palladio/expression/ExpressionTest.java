package org.fedevs.palladio.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.fedevs.random.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
  private final RandomStream random = RandomStream.of(1, "test");
  private final Variables scope =
      Variables.NONE.with("n.VALUE", 7).with("größe.INNER.BYTESIZE", 2.5).with("s.TYPE", "a");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      1 + 2 * 3                          | Integer | 7
      10 - 3 - 2                         | Integer | 5
      150/100                            | Integer | 1
      -7/2                               | Integer | -3
      -7 % 3                             | Integer | -1
      150/100.                           | Double  | 1.5
      2147483647 + 1                     | Integer | -2147483648
      -2^2                               | Double  | 4.0
      2^-1                               | Double  | 0.5
      1e3                                | Double  | 1000.0
      false AND false OR true            | Boolean | false
      true XOR true OR true              | Boolean | true
      NOT true == false                  | Boolean | true
      1 == 1.0                           | Boolean | true
      n.VALUE <> 7                       | Boolean | false
      s.TYPE == 'a' ? "x\\"" : "y"       | String  | x"
      n.VALUE > 9 ? 1/0 : (true ? 2 : 3) | Integer | 2
      größe.INNER.BYTESIZE /* c */ * 2 // d | Double | 5.0
      Trunc(-1.5)                        | Integer | -2
      Round(-1.5)                        | Integer | -1
      Round(2.5)                         | Integer | 3
      Ceil(1.2)                          | Integer | 2
      Sqrt(9)                            | Double  | 3.0
      Log(2, 8)                          | Double  | 3.0
      Min(3, n.VALUE)                    | Integer | 3
      Max(0.5, 1.5)                      | Double  | 1.5
      MinDeviation(100, 5.0, 0.1)        | Integer | 90
      MaxDeviation(100.5, 20.0, 0.1)     | Double  | 121.0
      MaxDeviation("a", 1.0, 1.0)        | String  | a
      IntPMF[(-3;1)(4;0)]                | Integer | -3
      DoublePMF[(2;1.0)]                 | Double  | 2.0
      EnumPMF(ordered)[("a";0)("b";1)]   | String  | b
      BoolPMF[(true;1.0)(false;0.0)]     | Boolean | true
      """)
  void evaluatesWithPalladiosPrecedenceAndTypes(String text, String type, String expected) {
    Object value = Expression.parse(text).evaluate(scope, random);
    assertThat(value.getClass().getSimpleName()).isEqualTo(type);
    assertThat(value).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Exp(4)                                | 0.25   | 0.0625
      Norm(-3, 2)                           | -3     | 4
      Lognorm(0, 0.5)                       | 1.1331 | 0.3647
      LognormMoments(10, 3)                 | 10     | 9
      Gamma(3, 2)                           | 6      | 12
      Gamma(0.5, 2)                         | 1      | 2
      GammaMoments(10, 0.5)                 | 10     | 25
      Pois(3)                               | 3      | 3
      Pois(40)                              | 40     | 40
      Pois(100000)                          | 100000 | 100000
      UniDouble(2, 8)                       | 5      | 3
      UniInt(1, 6)                          | 3.5    | 2.9167
      IntPMF[(0;0.1)(5;0)(1;0.5)]           | 0.7    | 0.21
      DoublePDF[(3;0.25)(1;0.25)(2;0.5)]    | 1.5    | 0.5833
      DoublePDF[(10;0)(16;1)]               | 13     | 3
      Exp(1) - Exp(1)                       | 0      | 2
      """)
  void drawsWithTheTextbookMeanAndVariance(String text, double mean, double variance) {
    Expression expression = Expression.parse(text);
    int draws = 60_000;
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < draws; i++) {
      double deviation = expression.number(scope, random) - mean;
      sum += deviation;
      squares += deviation * deviation;
    }
    assertThat(sum / draws).isCloseTo(0, within(4 * Math.sqrt(variance / draws)));
    assertThat(squares / draws).isCloseTo(variance, withinPercentage(6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ` `                      | is empty
      1 +                      | ends too early
      0,5                      | write decimals as 0.5
      .5                       | write decimals as 0.5
      007                      | unexpected at character 2
      1 < 2 < 3                | may need parentheses
      2^2^2                    | may need parentheses
      1 $ 2                    | from character 3
      3000000000               | too large
      n                        | must end in one of .VALUE
      m.VALUE                  | did you mean 'n.VALUE'
      exp(1)                   | did you mean 'Exp'
      Binom(1, 2)              | no function Binom
      Exp(1, 2)                | takes 1 argument
      Exp(0)                   | above 0
      1/0                      | divided by zero
      1.0/0                    | a finite number is needed
      1 + true                 | a number is needed, not true
      "a" == 1                 | cannot be compared
      Min(1, 2.0)              | of one type
      UniInt(1.0, 2)           | an integer is needed
      IntPMF[(1.5;1)]          | an integer is needed
      IntPMF[(1;0)]            | all probabilities are zero
      DoublePDF[(1;0.5)(1.0;0.5)] | two bins end at 1
      """)
  void mistakesAreExplained(String text, String cause) {
    assertThatThrownBy(() -> Expression.parse(text).number(scope, random))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void hugeExpressionsAreRefusedBeforeTheyOverflowTheStack() {
    for (String text :
        List.of(
            "(".repeat(9999) + "1",
            "-".repeat(9999) + "1",
            "n.VALUE+".repeat(9999) + "1",
            "1".repeat(600_000))) {
      assertThatThrownBy(() -> Expression.parse(text)).hasMessageContaining("the limit of");
    }
    String largest = "Trunc(".repeat(50) + "-".repeat(500) + "n.VALUE" + ")".repeat(50);
    assertThat(Expression.parse(largest).integer(scope, random)).isEqualTo(7);
  }

  @Test
  void aDeferredVariableIsDrawnAtEveryReadUntilItIsFixed() {
    Variables inner =
        Variables.NONE.withDeferred(
            "p.INNER.VALUE", Expression.parse("UniDouble(0, n.VALUE)"), scope);
    assertThat(inner.read("p.INNER.VALUE", random))
        .isNotEqualTo(inner.read("p.INNER.VALUE", random));
    Variables fixed = inner.withDrawn("p.INNER.", random);
    assertThat(fixed.read("p.INNER.VALUE", random)).isEqualTo(fixed.read("p.INNER.VALUE", random));
  }

  @Test
  void aReplacedSizeCountsOnce() {
    assertThat(scope.with("a.BYTESIZE", 1).with("a.BYTESIZE", 10).byteSize(random)).isEqualTo(12.5);
  }
}
