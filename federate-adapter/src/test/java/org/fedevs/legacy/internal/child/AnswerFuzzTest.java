package org.fedevs.legacy.internal.child;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.List;
import java.util.stream.Stream;
import org.fedevs.model.Atomic;
import org.fedevs.model.Output;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs its seeds; with JAZZER_FUZZ=1 it searches on from them. */
@Tag("exhaustive") // Jazzer instruments the whole JVM, which slows every later test.
class AnswerFuzzTest {
  record Pair(int a, List<Double> b, String c) {}

  private static final class Ports extends Atomic {
    final Output<Pair> pair = output("pair", Pair.class);
    final Output<Long> whole = output("whole", Long.class);
  }

  static Stream<byte[]> seeds() {
    return Stream.of(
            "{'id':1,'next':7.5,'outputs':[{'port':'whole','value':1,'time':6.25}]}",
            "{'id':1,'outputs':[{'port':'pair','value':{'a':1,'b':[NaN,2e3],'c':'x'}}]}",
            "{'id':1,'results':{'a':1,'b':null,'c':'Infinity'},'protocol':1}",
            "{'id':1,'error':'no'}",
            "null")
        .map(line -> line.replace('\'', '"').getBytes(UTF_8));
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "15s")
  @SuppressWarnings("unchecked")
  void anyLineIsAnAnswerThatKeepsTheContractOrABreach(byte[] line) {
    AnswerReader reader = new AnswerReader(0.5);
    Ports ports = new Ports();
    Stream.of(ports.pair, ports.whole)
        .forEach(port -> reader.declare((Output<Object>) (Output<?>) port));
    try {
      Answer answer = reader.read(line, line.length, 1, 5);
      assertThat(answer.next()).isGreaterThanOrEqualTo(5);
      assertThat(answer.outputs()).allMatch(sent -> sent.release() >= 5 && sent.value() != null);
    } catch (Breach breach) {
      assertThat(breach.deed()).doesNotContain("\033").hasSizeLessThan(2000);
    }
  }
}
