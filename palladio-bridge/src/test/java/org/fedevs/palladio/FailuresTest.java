package org.fedevs.palladio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fedevs.palladio.Actions.acquire;
import static org.fedevs.palladio.Actions.alternative;
import static org.fedevs.palladio.Actions.call;
import static org.fedevs.palladio.Actions.callWith;
import static org.fedevs.palladio.Actions.cpu;
import static org.fedevs.palladio.Actions.delay;
import static org.fedevs.palladio.Actions.failing;
import static org.fedevs.palladio.Actions.fork;
import static org.fedevs.palladio.Actions.loop;
import static org.fedevs.palladio.Actions.recovery;
import static org.fedevs.palladio.Actions.release;
import static org.fedevs.palladio.Actions.set;
import static org.fedevs.palladio.Actions.sync;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailuresTest {
  private static final String STANDARD = "pathmap://PCM_MODELS/FailureTypes.repository#";

  private TestModel model;

  @BeforeEach
  void startModel(@TempDir Path folder) {
    model = new TestModel(folder).setting("failures", "true");
  }

  private static double failedShare(Map<String, Double> results) {
    return results.get("failed") / (results.get("failed") + results.get("completed"));
  }

  private Completion firstRun() {
    return model.completions(999).get(0);
  }

  @Test
  void nothingFailsUnlessFailuresAreOn() {
    model
        .setting("failures", "false")
        .component(
            "A",
            recovery(
                alternative("primary", "", "other", failing(1, 0)),
                alternative("other", "crash", "", cpu("50"))),
            cpu("2"));
    assertThat(firstRun()).isEqualTo(new Completion("use", -1, 3, false));
  }

  @Test
  void theFailuresOfOneActionExcludeEachOther() {
    Map<String, Double> results =
        model.component("A", failing(0.3, 0.4), cpu("2")).closed(1, "0").run(40_000);
    assertThat(failedShare(results)).isCloseTo(0.7, within(0.01));
    assertThat(results.get("meanResponse")).isEqualTo(3);
    assertThat(results.get("operation.A.run.failed"))
        .isEqualTo(results.get("failed"))
        .isEqualTo(results.get("scenario.use.failed"));
  }

  @Test
  void aFailureSkipsEveryEnclosingBehaviourAndTheReply() {
    model
        .component("A", loop("5", call("B"), cpu("100")))
        .component("B", failing(1, 0), cpu("100"))
        .place("B", "db")
        .link("10", "1", 0)
        .closed(1, "1000", Actions.entry("A"), delay("100"));
    assertThat(firstRun()).isEqualTo(new Completion("use", -1, 11, true));
  }

  @Test
  void failuresInForksAndInfrastructureAreLost() {
    model
        .component("A", fork("", sync(failing(1, 0), cpu("100"))), Actions.infrastructure("B", "2"))
        .component("B", failing(1, 0), cpu("100"));
    assertThat(firstRun()).isEqualTo(new Completion("use", -1, 3, false));
  }

  @Test
  void recoveryTriesTheFirstMatchingAlternativeAndThenItsOwn() {
    model.component(
        "A",
        recovery(
            alternative("wrong", "glitch", "", cpu("500")),
            alternative("primary", "", "wrong second unused", failing(1, 0)),
            alternative("second", "late crash", "third", cpu("10"), failing(0, 1)),
            alternative("unused", "crash glitch", "", cpu("500")),
            alternative("third", "glitch", "", cpu("100"))),
        cpu("0.5"));
    assertThat(firstRun()).isEqualTo(new Completion("use", -1, 112.5, false));
  }

  @Test
  void aFailureThatNoAlternativeHandlesMovesOutward() {
    model
        .component(
            "A",
            recovery(
                alternative("primary", "", "other", failing(0.2, 0.3)),
                alternative("other", "crash", "", failing(0.5, 0))))
        .closed(1, "0");
    assertThat(failedShare(model.run(30_000))).isCloseTo(0.3 + 0.2 * 0.5, within(0.01));
  }

  @Test
  void aCallIsRetriedOnlyForTheFailuresThatItLists() {
    model
        .component("A", callWith("B", "retryCount='2' failureTypes_FailureHandlingEntity='glitch'"))
        .component("B", failing(0.1, 0.5))
        .closed(1, "0");
    Map<String, Double> results = model.run(50_000);
    assertThat(1 - failedShare(results)).isCloseTo(0.4 * (1 + 0.5 + 0.25), within(0.01));
    assertThat(results.get("scenario.use.maxResponse")).isEqualTo(3);
  }

  @Test
  void aRetriedCallStillBindsItsResult() {
    model
        .component("A", callWith("B", "retryCount='2'", "n.VALUE = RETURN.VALUE"), cpu("n.VALUE"))
        .component("B", cpu("1"), set("RETURN.VALUE = 5"));
    assertThat(model.responseTime()).isEqualTo(6);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.19", "1, 0.0361"})
  void eachOfACallsTwoMessagesMayBeLost(int retries, double share) {
    model
        .component(
            "A",
            callWith(
                "B",
                "retryCount='"
                    + retries
                    + "' failureTypes_FailureHandlingEntity='"
                    + STANDARD
                    + "_P0TZ10NsEd-z_dlODpG6uw'"))
        .component("B")
        .place("B", "db")
        .link("0", "1", 0.1)
        .open("1");
    assertThat(failedShare(model.run(40_000))).isCloseTo(share, withinPercentage(7));
  }

  @Test
  void demandsFailForTheShareOfTimeThatTheHardwareIsDown() {
    model.container("server", "Delay", "MTTF='30' MTTR='10'").component("A", cpu("5")).open("4");
    assertThat(failedShare(model.run(200_000))).isCloseTo(0.25, within(0.015));
    model.component(
        "A",
        recovery(
            alternative("primary", "", "other", cpu("5")),
            alternative("other", STANDARD + "_HlRi4UNsEd-z_dlODpG6uw", "")));
    assertThat(model.run(2_000))
        .containsEntry("failed", 0.0)
        .containsEntry("scenario.use.minResponse", 0.0);
  }

  @ParameterizedTest
  @CsvSource({"true, 0.25", "false, 0"})
  void aResourceThatItsContainerRequiresFailsEveryCall(boolean required, double share) {
    model
        .container("server", "Delay", "MTTF='30' MTTR='10' requiredByContainer='" + required + "'")
        .component("A")
        .open("4");
    assertThat(failedShare(model.run(200_000))).isCloseTo(share, within(0.015));
  }

  @Test
  void anAcquireGivesUpAfterItsTimeout() {
    model
        .component("A", acquire("timeout='true' timeoutValue='15'"), cpu("10"), release())
        .with("A", Actions.pool("1"))
        .closed(3, "1000");
    assertThat(model.completions(99))
        .containsExactly(
            new Completion("use", -1, 10, false),
            new Completion("use", -1, 15, true),
            new Completion("use", -1, 20, false));
  }

  @Test
  void aTimeoutOfZeroMakesALossSystemThatFollowsErlangB() {
    model
        .container("server", "Delay", "")
        .component("A", acquire("timeout='true'"), cpu("1"), release())
        .with("A", Actions.pool("2"))
        .open("Exp(1)");
    assertThat(failedShare(model.run(40_000))).isCloseTo(0.2, within(0.01));
  }

  @Test
  void theTimeoutOfAGrantedWaitDoesNotEndALaterOne() {
    model
        .component("A", acquire("timeout='true' timeoutValue='25'"), cpu("10"), release())
        .with("A", Actions.pool("1"))
        .closed(3, "0");
    assertThat(model.run(1000)).containsEntry("failed", 0.0).containsEntry("completed", 100.0);
  }
}
