package org.fedevs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.fedevs.error.BadInputException;
import org.fedevs.error.Problem;
import org.fedevs.model.Atomic;
import org.fedevs.model.Coupled;
import org.fedevs.run.RunOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChecksTest {
  private final Bench model = new Bench();

  @Test
  void allMistakesAreReportedAtOnceByPath() {
    Bench inner = model.put("inner", new Bench());
    Script deep = inner.put("deep", script());
    inner.put("deep", script());
    Script a = model.put("a", script());
    model.wire(a.out, deep.in);
    model.wire(a.out, a.in);
    model.prefer(List.of(List.of(a)));

    assertThat(problems())
        .satisfiesExactly(
            one ->
                assertThat(one).startsWith("Bench: the coupling from a.out to inner.deep.in cross"),
            one ->
                assertThat(one).startsWith("Bench: Select is incomplete").endsWith("lacks inner"),
            one -> assertThat(one).isEqualTo("inner: two components are named 'deep'"),
            one -> assertThat(one).startsWith("a.out: it is coupled to its own atomic's input"));
  }

  @Test
  void aSelfLoopThroughAnEnclosingModelIsFoundToo() {
    Bench inner = model.put("inner", new Bench());
    Script a = inner.put("a", script());
    inner.wire(a.out, inner.out);
    inner.wire(inner.in, a.in);
    model.wire(inner.out, inner.in).delayAtLeast(0);

    assertThat(problems()).singleElement().asString().contains("inner.a.out", "without delay");
  }

  @Test
  void aComponentThatWasNeverAddedIsNamedAsSuch() {
    model.wire(model.put("a", script()).out, script().in);

    assertThat(problems()).singleElement().asString().contains("was never added");
  }

  @Test
  void aPlainNameCannotHideAnArrayElement() {
    Coupled clash =
        new Coupled() {
          {
            add("a", 2, index -> script());
            add("a[1]", script());
            add("a.b", script());
          }
        };

    assertThatThrownBy(() -> Simulation.check(clash))
        .hasMessageContainingAll("two components are named 'a[1]'", "'a.b' has a dot");
  }

  @Test
  void aRouteTakesOneGivenDelayAndOneAddress() {
    Bench inner = model.put("inner", new Bench());
    inner.wire(inner.in, inner.put("b", script()).in).delayAtLeast(1);
    model.wire(model.put("a", script()).out, List.of(inner.in)).delayAtLeast(1);

    assertThat(problems()).singleElement().asString().contains("a.out", "delayAtLeast() twice");
  }

  @Test
  void aBagThatNothingReadsAndAResultOfTwoKindsAreMistakes() {
    model.put(
        "a",
        new Atomic() {
          {
            bag("all", String.class);
            counter("jobs");
            tally("jobs");
          }
        });

    assertThat(String.join("\n", problems())).contains("nothing reads the bag", "both a mean and");
  }

  @Test
  void aTreeRunsOnlyOnce() {
    model.put("a", script());
    Simulation.run(model);

    assertThat(problems()).containsExactly("Bench: this model has already run; make a new one");
  }

  @Test
  void aDigestOfValuesWithoutCanonicalBytesIsRefusedBeforeTheRun() {
    model.put(
        "a",
        new Atomic() {
          {
            output("out", StringBuilder.class);
          }
        });

    assertThatThrownBy(() -> Simulation.run(model, RunOptions.defaults().withDigest(true)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("a.out", "codec");
  }

  @ParameterizedTest
  @CsvSource({
    "'text, words', true",
    "'number, words', false",
    "'words, text', false",
    "'number, words, Object::toString', true"
  })
  void javacAcceptsOnlyCouplingsOfLikeTypesAndDirections(
      String arguments, boolean accepted, @TempDir Path folder) throws IOException {
    Path file = folder.resolve("Model.java");
    Files.writeString(
        file,
        """
        import org.fedevs.model.*;
        class Model extends Coupled {
          Model(Output<String> text, Output<Integer> number, Input<String> words) { couple(%s); }
        }
        """
            .formatted(arguments));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();

    int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, file.toString());

    assertThat(status == 0).as(errors.toString()).isEqualTo(accepted);
    assertThat(errors.toString().contains("couple(")).isNotEqualTo(accepted);
  }

  private List<String> problems() {
    return catchThrowableOfType(BadInputException.class, () -> Simulation.check(model))
        .problems()
        .stream()
        .map(Problem::toString)
        .toList();
  }

  private static Script script() {
    return new Script(new ArrayList<>());
  }
}
