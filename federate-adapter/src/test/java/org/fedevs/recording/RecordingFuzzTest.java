package org.fedevs.recording;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.fedevs.error.BadInputException;
import org.fedevs.error.RunFailedException;
import org.fedevs.recording.RecordingTest.Shop;
import org.fedevs.run.RunOptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs its seeds; with JAZZER_FUZZ=1 it searches on from them. */
@Tag("exhaustive") // Jazzer instruments the whole JVM, which slows every later test.
class RecordingFuzzTest {
  private static final String HEADER =
      "{'format':'fedevs-recording','version':1,'federate':'f','seed':1,'until':5.5,"
          + "'parallel':false,'components':['client']}\n";

  @TempDir static Path folder;

  static Stream<byte[]> seeds() {
    return Stream.of(
            "{'time':1,'step':'client','imminent':['client']}\n{'time':9,'end':'failed'}\n",
            "{'time':1,'out':'server.orders','phase':1,'from':'client','value':{'number':1,'note':''}}",
            "{'time':2,'round':1,'outside':'server.odd','bytes':'AQEAAAAB'}\n")
        .map(lines -> (HEADER + lines).replace('\'', '"').getBytes(UTF_8));
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "15s")
  void anyFileIsReplayedOrIsRefusedWithItsName(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("in.jsonl"), bytes);
    RunOptions options = RecordingTest.OPTIONS.withUntil(9);
    try {
      new Recording(file).replayPartners(new Shop(), options);
      new Recording(file).replayFederate(new Shop(), options);
    } catch (BadInputException refusal) {
      assertThat(refusal.getMessage()).startsWith(file.toString());
    } catch (RunFailedException failure) {
      assertThat(failure).hasMessageContaining("is fatal");
    }
  }
}
