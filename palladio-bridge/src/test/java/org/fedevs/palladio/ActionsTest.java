package org.fedevs.palladio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fedevs.palladio.Actions.acquire;
import static org.fedevs.palladio.Actions.action;
import static org.fedevs.palladio.Actions.async;
import static org.fedevs.palladio.Actions.branch;
import static org.fedevs.palladio.Actions.call;
import static org.fedevs.palladio.Actions.chance;
import static org.fedevs.palladio.Actions.cpu;
import static org.fedevs.palladio.Actions.delay;
import static org.fedevs.palladio.Actions.demand;
import static org.fedevs.palladio.Actions.entry;
import static org.fedevs.palladio.Actions.expression;
import static org.fedevs.palladio.Actions.forEach;
import static org.fedevs.palladio.Actions.fork;
import static org.fedevs.palladio.Actions.guarded;
import static org.fedevs.palladio.Actions.loop;
import static org.fedevs.palladio.Actions.release;
import static org.fedevs.palladio.Actions.set;
import static org.fedevs.palladio.Actions.sync;
import static org.fedevs.palladio.Actions.user;
import static org.fedevs.palladio.Actions.userBehaviour;
import static org.fedevs.palladio.Actions.variable;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.fedevs.error.RunFailedException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ActionsTest {
  private TestModel model;

  @BeforeEach
  void startModel(@TempDir Path folder) {
    model = new TestModel(folder);
  }

  @Test
  void demandsAndLoopsOfZeroOrLessTakeNoTime() {
    assertThat(
            model
                .component("A", cpu("-5"), loop("-1", cpu("9")), loop("3", cpu("2")))
                .responseTime())
        .isEqualTo(6);
  }

  @Test
  void theFirstTrueGuardWins() {
    model.component(
        "A",
        branch(
            guarded("p.VALUE < 0", cpu("1")),
            guarded("p.VALUE > 0", cpu("2")),
            guarded("true", cpu("4"))));
    assertThat(model.closed(1, "1000", entry("A", "p.VALUE = 1")).responseTime()).isEqualTo(2);
  }

  @Test
  void probabilitiesAreDividedByTheirSum() {
    model
        .component(
            "A", branch(chance(0.1, cpu("1")), chance(0, cpu("1000")), chance(0.3, cpu("5"))))
        .closed(1, "0");
    assertThat(model.run(80_000).get("meanResponse")).isCloseTo(4, withinPercentage(1));
  }

  @Test
  void usersLoopBranchAndPause() {
    String choice =
        user(
            "Branch",
            "<branchTransitions_Branch branchProbability='1'><branchedBehaviour_BranchTransition>"
                + userBehaviour(entry("A"))
                + "</branchedBehaviour_BranchTransition></branchTransitions_Branch>");
    String repeated =
        user(
            "Loop",
            expression("loopIteration_Loop", "3")
                + "<bodyBehaviour_Loop>"
                + userBehaviour(choice, delay("10"))
                + "</bodyBehaviour_Loop>");
    assertThat(model.component("A", cpu("1")).closed(1, "1000", repeated).responseTime())
        .isEqualTo(33);
  }

  @Test
  void anEntryCallsOutputIsVisibleToTheUsersLaterCalls() {
    model
        .component("A", set("RETURN.VALUE = 1"), set("RETURN.VALUE = 7"))
        .component("B", cpu("p.VALUE"));
    assertThat(
            model
                .closed(
                    1,
                    "1000",
                    entry("A", "n.VALUE = RETURN.VALUE * 2"),
                    entry("B", "p.VALUE = n.VALUE + 1"))
                .responseTime())
        .isEqualTo(15);
  }

  @Test
  void aReturnInsideALoopWritesTheSurroundingScope() {
    model
        .component(
            "A",
            loop("4", call("B", "p.VALUE = p.VALUE", "p.VALUE = RETURN.VALUE")),
            cpu("p.VALUE"))
        .component("B", set("RETURN.VALUE = p.VALUE * 2"));
    assertThat(model.closed(1, "1000", entry("A", "p.VALUE = 1")).responseTime()).isEqualTo(16);
  }

  @Test
  void aRecursionEndsWithItsGuard() {
    model.component(
        "A",
        branch(
            guarded("p.VALUE == 0"),
            guarded("true", cpu("1"), call("A", "p.VALUE = p.VALUE - 1"))));
    assertThat(model.closed(1, "1000", entry("A", "p.VALUE = 900")).responseTime()).isEqualTo(900);
  }

  @Test
  void aCollectionIteratorFixesTheInnerValuesForOnePass() {
    model.component("A", forEach(cpu("p.INNER.VALUE == p.INNER.VALUE ? p.INNER.VALUE : 1000")));
    model.closed(
        1, "0", entry("A", "p.NUMBER_OF_ELEMENTS = 2", "p.INNER.VALUE = IntPMF[(1;0.5)(2;0.5)]"));
    assertThat(Set.copyOf(model.responseTimes(500))).containsExactlyInAnyOrder(2.0, 3.0, 4.0);
  }

  @Test
  void onlyInnerValuesAreDrawnAgainAtEveryRead() {
    model.component(
        "A", cpu("(p.VALUE == p.VALUE ? 1 : 0) + (p.INNER.VALUE == p.INNER.VALUE ? 10 : 0)"));
    assertThat(
            model
                .closed(1, "1000", entry("A", "p.VALUE = Exp(1)", "p.INNER.VALUE = Exp(1)"))
                .responseTime())
        .isEqualTo(1);
  }

  @Test
  void aForkStartsAsynchronousBranchesFirstAndWaitsOnlyForTheOthers() {
    model
        .container("server", "FCFS", "")
        .component("A", fork(async(cpu("5"), cpu("100")), sync(cpu("1")) + sync(cpu("2"))));
    Map<String, Double> results = model.run(216);
    assertThat(results)
        .containsEntry("meanResponse", 8.0)
        .containsEntry("utilisation.server.CPU", 0.5);
  }

  @Test
  void nothingFlowsBackFromAFork() {
    model
        .component(
            "A",
            fork("", sync(call("B", "p.VALUE = RETURN.VALUE"), cpu("p.VALUE"))),
            cpu("p.VALUE"))
        .component("B", set("RETURN.VALUE = 20"));
    assertThat(model.closed(1, "1000", entry("A", "p.VALUE = 1")).responseTime()).isEqualTo(21);
  }

  @Test
  void aLockServesInOrderOfArrival() {
    model
        .component("A", acquire(""), cpu("10"), release())
        .with(
            "A",
            Actions.pool("size.VALUE")
                + variable(
                    "componentParameterUsage_ImplementationComponentType", "size.VALUE = 1"));
    assertThat(model.closed(3, "0").responseTimes(50))
        .containsExactly(10.0, 20.0, 30.0, 30.0, 30.0);
  }

  @Test
  void laterLayersOfParametersOverrideEarlierOnes() {
    model
        .component("A", cpu("a.VALUE + b.VALUE + c.VALUE + d.VALUE"))
        .with(
            "A",
            variable(
                "componentParameterUsage_ImplementationComponentType",
                "b.VALUE = 2",
                "c.VALUE = 2",
                "d.VALUE = 2"))
        .edit(
            "system",
            "</assemblyContexts",
            variable("configParameterUsages__AssemblyContext", "c.VALUE = 30", "d.VALUE = 30")
                + "$0")
        .append(
            "usagemodel",
            "<userData_UsageModel><assemblyContext_userData href='m.system#in-A'/>"
                + variable("userDataParameterUsages_UserData", "d.VALUE = 400")
                + "</userData_UsageModel>");
    assertThat(model.closed(1, "1000", entry("A", "a.VALUE = 0.5", "b.VALUE = 0.5")).responseTime())
        .isEqualTo(432.5);
  }

  @Test
  void aMessageHoldsTheLinkForItsBytesAndItsLatency() {
    model
        .component(
            "A", call("B", "p.BYTESIZE = 30", "p.INNER.BYTESIZE = 10", "p.NUMBER_OF_ELEMENTS = 9"))
        .component("B", set("RETURN.BYTESIZE = 10"))
        .place("B", "db")
        .link("1", "10", 0)
        .closed(2, "1000");
    // Two requests of 5, then two replies of 2, all in one queue.
    assertThat(model.responseTimes(99)).containsExactly(12.0, 14.0);
    assertThat(model.setting("linkThroughput", "false").responseTimes(99))
        .containsExactly(3.0, 4.0);
  }

  @Test
  void anInfrastructureCallIsRepeatedAndUsesNoLink() {
    model
        .component("A", Actions.infrastructure("B", "3", "p.VALUE = 2"))
        .component("B", cpu("p.VALUE"))
        .place("B", "db")
        .edit("system", "'AssemblyConnector", "'AssemblyInfrastructureConnector")
        .edit("system", "_AssemblyConnector", "__AssemblyInfrastructureConnector");
    assertThat(model.responseTime()).isEqualTo(6);
  }

  @Test
  void aDiskDividesByItsReadOrWriteRateAndThenByTheOrdinaryOne() {
    String write =
        "<resourceCall__Action><signature__ResourceCall href='"
            + Actions.LIBRARY
            + "_zUFtIE5CEeCUKeckjJ_n-w'/>"
            + expression("numberOfCalls__ResourceCall", "40")
            + "</resourceCall__Action>";
    model
        .component("A", action("InternalAction", "", write + demand(Actions.HDD, "10")))
        .container("server", "FCFS", "xsi:type='HDDProcessingResourceSpecification'")
        .edit("resourceenvironment", Actions.CPU, Actions.HDD)
        .edit(
            "resourceenvironment",
            "\"1\"/>",
            "'2'/>"
                + expression("readProcessingRate", "5")
                + expression("writeProcessingRate", "2"));
    assertThat(model.responseTime()).isEqualTo(11);
  }

  @Test
  void demandsOnControlFlowAreCountedAsIgnoredUnlessTheyAreSwitchedOn() {
    model.component("A", cpu("1"), action("SetVariableAction", "", demand(Actions.CPU, "5")));
    assertThat(model.run(999))
        .containsEntry("meanResponse", 1.0)
        .containsEntry("ignoredControlFlowDemands", 1.0);
    assertThat(model.setting("controlFlowDemands", "true").run(999))
        .containsEntry("meanResponse", 6.0)
        .doesNotContainKey("ignoredControlFlowDemands");
  }

  @Test
  void mistakesInARunNameTheFileTheLineAndTheCause() {
    Map.of(
            loop("2.0"), "an integer is needed, not the double 2",
            branch(guarded("false")), "BranchAction 'choice': none of its guards is true",
            cpu("q.VALUE"), "the variable q.VALUE is not set here",
            call("Nobody"), "'to-Nobody' of A is not connected",
            call("B"), "no linking resource connects the containers 'server' and 'db'",
            call("A"), "a recursion may lack an end",
            action("InternalAction", "", demand(Actions.HDD, "1")),
                "the container 'server' has no HDD resource")
        .forEach(
            (action, cause) ->
                assertThatThrownBy(
                        () -> model.component("A", action).component("B").place("B", "db").run(9))
                    .isInstanceOf(RunFailedException.class)
                    .hasMessageContaining(cause)
                    .hasMessageFindingMatch("m\\.repository:\\d+: "));
  }
}
