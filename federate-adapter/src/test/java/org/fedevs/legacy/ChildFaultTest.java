package org.fedevs.legacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.fedevs.error.BadInputException;
import org.fedevs.error.RunFailedException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The children are shell scripts that behave until time 5, and leave a grandchild running. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "needs sh, setsid and /proc")
class ChildFaultTest {
  private static final String SOUND_START =
      """
      (sleep 300 & echo $! $$ > pids)
      read line; echo '{"id":0,"protocol":1,"next":0}'
      read line; echo '{"id":1,"next":5}'
      read line; echo 'my last words' >&2
      """;
  private static final String ENTRY =
      """
      command: [sh, child.sh]
      outputs: {out: int, pair: {a: int, b: [double]}}
      """;

  @TempDir Path folder;

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("exit 3", "exited with status 3"),
        arguments("kill -9 $$", "(signal 9)"),
        arguments("printf '{\"id\":2'; exit 0", "exited with status 0"),
        arguments(
            "echo Iteration 7 converged", "not protocol (Unrecognized token 'Iteration'): It"),
        arguments("echo 42", "not protocol"),
        arguments("echo", "not protocol"),
        arguments("printf '\\033[2J\\377\\n'", "not protocol"),
        arguments("yes", "not protocol"),
        arguments("yes '{\"id\":2,\"next\":6}'", "answered request 2 when 3 was due"),
        arguments("cat /dev/zero", "floods its output"),
        arguments("yes [ | tr -d '\\n' | head -c 99999; echo", "nesting depth"),
        arguments(answer("'error':'matrix is singular'"), "reported an error: matrix is singular"),
        arguments(answer("'next':4"), "next event in the past, at 4"),
        arguments(answer("'next':'soon'"), "for 'next', not a number"),
        arguments(answer("'nxt':6"), "did you mean 'next'?"),
        arguments(answer("'outputs':7"), "not a list"),
        arguments(output("'port':'out','value':1,'time':4.5"), "sent into the past: 'out'"),
        arguments(output("'port':'otu','value':1"), "did you mean 'out'?"),
        arguments(output("'port':'out','value':null"), "without a 'port' or a 'value'"),
        arguments(output("'port':'out','value':1.5"), "sent 1.5 on 'out', whose type is int"),
        arguments(output("'port':'out','value':'1'"), "whose type is int"),
        arguments(output("'port':'out','value':3000000000"), "whose type is int"),
        arguments(output("'port':'pair','value':{'a':1}"), "{a: int, b: [double]}; see 'b'"),
        arguments(output("'port':'pair','value':{'a':1,'b':[null]}"), "see 'b.0'"),
        arguments(output("'port':'pair','value':{'a':1,'b':[],'c':2}"), "no field 'c'"),
        arguments(
            "i=2; while echo '{\"id\":'$i',\"next\":5}'; do i=$((i+1)); read line; done",
            "is stuck"),
        arguments(answer("'next':null") + "; read line; exit 4", "status 4 at the end"),
        arguments(answer("'next':null") + "; read line; echo bye", "no request was open"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultEndsTheRunWithTheChildsNameAndLastWords(String script, String cause) throws Exception {
    assertFault(script + "\nsleep 300", "", cause);
  }

  @Test
  void aChildThatHangsIsKilledAtItsTimeOut() throws Exception {
    assertFault(
        "trap '' TERM; sleep 300", "timeout: 1.5", "no answer within its time-out of 1.5 s");
  }

  @Test
  void aChildThatWillNotExitIsKilledAtItsTimeOut() throws Exception {
    assertFault(answer("'next':null") + "; sleep 300", "timeout: 1.5", "did not exit within");
  }

  @Test
  void aFloodOfStandardErrorIsCutToItsLastLines() throws Exception {
    String flood = "yes noise | head -c 20000000 >&2; echo my last words >&2; exit 1";
    assertThat(assertFault(flood, "", "exited with status 1")).hasSizeLessThan(1000);
  }

  @Test
  void aStampWithinTheLookaheadIsRefused() throws Exception {
    assertFault(output("'port':'out','value':1,'time':5.5"), "lookahead: 1", "broke its lookahead");
  }

  @Test
  void aResultThatIsNotReportedIsNamed() throws Exception {
    String script = answer("'next':null") + "; read line; echo '{\"id\":3}'; read line";
    assertFault(script, "results: [load]", "did not report the result 'load'");
  }

  @Test
  void aGoodRunLeavesNoOrphanEither() throws Exception {
    Rig.write(folder.resolve("child.sh"), SOUND_START + answer("'next':null") + "; read x; exit 0");
    assertThat(Rig.ofEntry(folder, ENTRY).runUntil(9)).isEmpty();
    assertAllGone();
  }

  @Test
  void anInterruptedRunKillsAWaitingChild() throws Exception {
    Rig.write(folder.resolve("child.sh"), SOUND_START + "touch waiting; sleep 300");
    Rig rig = Rig.ofEntry(folder, ENTRY);
    CompletableFuture<Throwable> failure = new CompletableFuture<>();
    Thread runner = new Thread(() -> rig.runUntil(9));
    runner.setUncaughtExceptionHandler((thread, thrown) -> failure.complete(thrown));
    runner.start();
    awaitFile("waiting");
    runner.interrupt();
    assertThat(failure.get(30, TimeUnit.SECONDS)).hasMessageContaining("interrupted");
    assertAllGone();
  }

  /** Runs in a JVM of its own, which the next test kills. */
  static final class Doomed {
    public static void main(String[] args) {
      Rig.ofEntry(Path.of(args[0]), ENTRY).runUntil(9);
    }
  }

  @Test
  void killingTheJvmOutrightLeavesNoOrphan() throws Exception {
    Rig.assumeInstalled("setsid");
    Rig.write(folder.resolve("child.sh"), SOUND_START + "touch waiting; sleep 300");
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dfedevs.root=" + Rig.ROOT,
                "-cp",
                System.getProperty("java.class.path"),
                Doomed.class.getName(),
                folder.toString())
            .start();
    try {
      awaitFile("waiting");
    } finally {
      jvm.destroyForcibly().waitFor();
    }
    assertAllGone();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [no-such-program]                                  | 'no-such-program' is not on the PATH
          [sh child.sh]                                      | each argument as an item of its own
          [test.yaml]                                        | write ./test.yaml
          [./test.yaml]                                      | is not executable
          [sh, -c, 'echo ''{"id":0,"protocol":2}''; read x'] | speaks protocol 2
          """)
  void aChildThatCannotBeginSaysWhy(String command, String cause) {
    assertThatThrownBy(() -> Rig.ofEntry(folder, "command: " + command).runUntil(1))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContainingAll("subject", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {command: python3 a.py}                   | no shell reads it
          {command: []}                             | must be a list
          {command: [a], step: 0}                   | above 0
          {command: [a], step: 1/0}                 | finite
          {command: [a], lookahead: -1}             | at least 0
          {command: [a], timeOut: 1}                | did you mean 'timeout'?
          {command: [a], directory: nowhere}        | is not a folder
          {command: [a], inputs: {x: dubble}}       | did you mean 'double'?
          {command: [a], inputs: {x: [int, int]}}   | one element type
          {command: [a], inputs: {x: {a.b: int}}}   | cannot be the name of a field
          {command: [a], inputs: {x: java.io.File}} | public record or enum
          """)
  void aWrongDeclarationIsRefusedWithItsLine(String entry, String cause) {
    assertThatThrownBy(() -> Rig.ofEntry(folder, entry))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("test.yaml:3", cause);
  }

  private static String answer(String fields) {
    return "echo '{\"id\":2," + fields.replace('\'', '"') + "}'";
  }

  private static String output(String fields) {
    return answer("'outputs':[{" + fields + "}]");
  }

  private String assertFault(String script, String keys, String cause) throws Exception {
    Rig.write(folder.resolve("child.sh"), SOUND_START + script);
    String message =
        assertThatThrownBy(() -> Rig.ofEntry(folder, ENTRY + keys).runUntil(9))
            .isInstanceOf(RunFailedException.class)
            .hasMessageContainingAll("subject", "'sh child.sh'", cause, "my last words")
            .hasMessageNotContaining("\033")
            .actual()
            .getMessage();
    assertAllGone();
    return message;
  }

  private void awaitFile(String name) throws InterruptedException {
    for (int tries = 0; tries < 3000 && !Files.exists(folder.resolve(name)); tries++) {
      Thread.sleep(20);
    }
    assertThat(folder.resolve(name)).exists();
  }

  private void assertAllGone() throws Exception {
    for (String pid : Files.readString(folder.resolve("pids")).strip().split(" ")) {
      for (int tries = 0; tries < 1000 && isRunning(pid); tries++) {
        Thread.sleep(10);
      }
      assertThat(isRunning(pid)).as("process " + pid + " runs").isFalse();
    }
  }

  /** A container may have no one to reap the dead, so zombies do not count. */
  private static boolean isRunning(String pid) {
    try {
      return !Files.readString(Path.of("/proc", pid, "stat")).contains(") Z ");
    } catch (IOException e) {
      return false;
    }
  }
}
