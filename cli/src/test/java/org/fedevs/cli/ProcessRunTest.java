package org.fedevs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fedevs.cli.MultiHostScenario.assertSameAsSingleRun;
import static org.fedevs.cli.MultiHostScenario.words;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fedevs.cli.NamespaceHosts.Started;
import org.fedevs.model.Atomic;
import org.fedevs.model.Coupled;
import org.fedevs.model.Input;
import org.fedevs.model.Output;
import org.fedevs.rti.testing.InstalledPortico;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code run --rti portico}, in a namespace so that nothing it sends can leave. */
class ProcessRunTest {
  @TempDir Path folder;

  @Test
  void theTcpRingOnTwoProcessesGivesTheSingleRunsDigest() {
    eachWorkloadGivesTheSingleRunsDigestAndLeavesNothing("tcp-ring --until 40", 2);
  }

  @Tag("exhaustive")
  @ParameterizedTest
  @MethodSource("org.fedevs.cli.NamespaceHostsTest#matrix")
  void eachWorkloadGivesTheSingleRunsDigestAndLeavesNothing(String model, int federates) {
    try (NamespaceHosts host = new NamespaceHosts(1, folder)) {
      Started run = run(host, model + " --digest --format json --federates " + federates);
      assertSameAsSingleRun(model, List.of(run));
      assertThat(run.output().json().get("federates").asInt()).isEqualTo(federates);
      assertNothingLeft(host);
    }
  }

  @Test
  void eachRowAndReplicationOfASweepReachesTheChildren() {
    String sweep = "phold --until 5 --sweep size=4,6 --runs 2 --digest --format json";
    try (NamespaceHosts host = new NamespaceHosts(1, folder)) {
      JsonNode split = run(host, sweep + " --federates 2").awaitEnd().json();
      JsonNode single = Cli.run(words("run " + sweep).toArray()).json();
      assertThat(split.findValuesAsText("digest"))
          .hasSize(6)
          .isEqualTo(single.findValuesAsText("digest"));
    }
  }

  @Test
  void aKilledChildIsNamedAndTheSurvivorsResultsAreGathered() {
    try (NamespaceHosts host = new NamespaceHosts(1, folder)) {
      Started run = runForEver(host, 3);
      String said = run.output().err().replaceAll("(?s).*\\[federate2] process (\\d+).*", "$1");
      run.process()
          .children()
          .filter(child -> child.pid() == Long.parseLong(said))
          .forEach(ProcessHandle::destroyForcibly);
      assertThat(run.awaitEnd().failed(1))
          .contains("error: federate federate2 is dead", "status 137")
          .contains("[federate1] incomplete results", "[federate3] incomplete results");
      assertNothingLeft(host);
    }
  }

  /** SIGTERM takes the same path through a JVM as Ctrl-C, which a background job would ignore. */
  @Test
  void aSignalEndsTheChildrenBeforeTheCommand() {
    try (NamespaceHosts host = new NamespaceHosts(1, folder)) {
      Started run = runForEver(host, 2);
      run.process().destroy();
      assertThat(run.awaitEnd().out()).isEmpty();
      assertNothingLeft(host);
    }
  }

  @Tag("exhaustive")
  @Test
  void childrenEndByThemselvesWhenTheCommandIsKilled() {
    try (NamespaceHosts host = new NamespaceHosts(1, folder)) {
      Started run = runForEver(host, 3);
      run.kill();
      run.await(() -> host.network.processes().isEmpty());
      assertNothingLeft(host);
    }
  }

  @Test
  void aMissingRtiSaysWhereToGetPorticoAndHowToPointAtIt() {
    assertThat(Cli.run("run", "phold", "--rti", "portico", "--rti-home", folder).failed(2))
        .contains(folder.toString(), "github.com/openlvc/portico", "--rti-home", "RTI_HOME");
  }

  @Test
  void joinRefusesWhatCannotWork() {
    String join = "join phold --set size=4 --federates 2 --federate ";
    assertThat(refused(join + "federate1 --rti embedded")).contains("use --rti portico");
    assertThat(refused(join + "federate1 --join-timeout 0")).contains("--join-timeout");
    InstalledPortico.inThisJvm();
    assertThat(refused(join + "federate3")).contains("there is no federate 'federate3'");
    assertThat(refused(join + "federate1 --bind nowhere0")).contains("no such IPv4 interface");
  }

  @Test
  void sourceFilesAreComparedByTheirTextAlone() throws IOException {
    String unix = Files.writeString(folder.resolve("A.java"), "rate = 1;\n").toString();
    String windows = Files.writeString(folder.resolve("B.java"), "rate = 1;\r\n").toString();
    String edited = Files.writeString(folder.resolve("C.java"), "rate = 2;\n").toString();
    assertThat(Sources.of(unix, Optional.empty()))
        .isEqualTo(Sources.of(windows, Optional.empty()))
        .isNotEqualTo(Sources.of(edited, Optional.empty()));
    assertThat(Sources.of("dual-cache", Optional.empty())).isEmpty();
  }

  private static String refused(String line) {
    return Cli.run(words(line).toArray()).failed(2);
  }

  private static Started run(NamespaceHosts host, String arguments) {
    return host.start(0, words("run " + arguments + " --rti portico"));
  }

  private static Started runForEver(NamespaceHosts host, int federates) {
    Started run = run(host, Ring.class.getName() + " --partition blocks --federates " + federates);
    run.awaitMessage("[federate2] process");
    return run;
  }

  private static void assertNothingLeft(NamespaceHosts host) {
    assertThat(host.network.processes()).isEmpty();
    assertThat(host.workFolder).isEmptyDirectory();
  }

  /** Three nodes that pass tokens round without end. */
  public static final class Ring extends Coupled {
    public Ring() {
      List<Node> nodes = add("node", 3, i -> new Node());
      for (int i = 0; i < 3; i++) {
        couple(nodes.get(i).out, nodes.get((i + 1) % 3).in).delay(1);
      }
      defaultUntil(1e9);
    }
  }

  /** Says which process it is in, once the run is well under way. */
  static final class Node extends Atomic {
    final Input<Integer> in = input("in", Integer.class, token -> holdFor(0));
    final Output<Integer> out = output("out", Integer.class);

    @Override
    protected void initialize() {
      holdFor(0);
    }

    @Override
    protected void output() {
      out.send(1);
    }

    @Override
    protected void internal() {
      if (now() == 10) {
        System.out.println("process " + ProcessHandle.current().pid());
      }
    }
  }
}
