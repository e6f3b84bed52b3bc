package org.fedevs.palladio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fedevs.palladio.Actions.action;
import static org.fedevs.palladio.Actions.branch;
import static org.fedevs.palladio.Actions.call;
import static org.fedevs.palladio.Actions.chance;
import static org.fedevs.palladio.Actions.cpu;
import static org.fedevs.palladio.Actions.fork;
import static org.fedevs.palladio.Actions.loop;
import static org.fedevs.palladio.Actions.sync;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fedevs.Simulation;
import org.fedevs.error.RunFailedException;
import org.fedevs.palladio.expression.Expression;
import org.fedevs.palladio.extension.Architecture;
import org.fedevs.palladio.extension.Element;
import org.fedevs.palladio.extension.Extension;
import org.fedevs.palladio.extension.Key;
import org.fedevs.palladio.extension.Progress;
import org.fedevs.palladio.extension.Setup;
import org.fedevs.palladio.extension.Step;
import org.fedevs.run.RunOptions;
import org.fedevs.source.ModelSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExtensionTest {
  private TestModel model;

  @BeforeEach
  void startModel(@TempDir Path folder) {
    model = new TestModel(folder);
  }

  /** Found by the service loader, from a file that the test writes. */
  public static final class Answer implements Extension {
    @Override
    public void extend(Setup setup) {
      setup.result("answer", end -> end + 1);
    }
  }

  @Test
  void theServiceLoaderFindsExtensionsOnTheUsersClassPath(@TempDir Path classes)
      throws IOException {
    Files.writeString(
        Files.createDirectories(classes.resolve("META-INF/services"))
            .resolve(Extension.class.getName()),
        Answer.class.getName());
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
      ModelSource source =
          new PalladioFrontEnd()
              .open(".", model.component("A", cpu("1")).write().folder, loader)
              .orElseThrow();
      assertThat(
              Simulation.run(source.create(Map.of()), RunOptions.defaults().withUntil(41))
                  .results())
          .containsEntry("answer", 42.0);
    }
  }

  @ParameterizedTest
  @CsvSource({"END, 7", "DONE, 8"})
  void aHigherPriorityRunsFirstAndMayOverrideTheDefault(Progress afterwards, double expected) {
    model
        .component("A", cpu("1"))
        .extend(
            setup ->
                setup.interpret(
                    "InternalAction",
                    Setup.EFFECT + 1,
                    action -> step -> step.visits() == 0 ? step.waitFor(7) : afterwards));
    assertThat(model.responseTime()).isEqualTo(expected);
  }

  @Test
  void anExtensionCanGiveAnUnsupportedElementAMeaning() {
    model.component("A", action("EmitEventAction", "cost='3'", ""));
    assertThatThrownBy(model::build)
        .hasMessageContaining("no interpreter is registered for EmitEventAction");
    model.extend(
        setup ->
            setup.interpret(
                "EmitEventAction",
                Setup.EFFECT,
                action ->
                    step ->
                        step.visits() == 0
                            ? step.waitFor(action.number("cost", 0))
                            : Progress.DONE));
    assertThat(model.responseTime()).isEqualTo(3);
  }

  @Test
  void contextIsLookedUpFromTheTopAndCanBeOverriddenOrRemoved() {
    Key<String> key = new Key<>("note");
    List<String> seen = new ArrayList<>();
    model
        .component(
            "A",
            cpu("1"),
            loop("1", cpu("1")),
            branch(chance(1, cpu("1"))),
            fork("", sync(cpu("1"))),
            cpu("1"))
        .extend(
            setup -> {
              Map.<String, Consumer<Step>>of(
                      "UsageScenario",
                      step -> step.put(key, "outer"),
                      "LoopAction",
                      step -> step.put(key, "inner"),
                      "BranchAction",
                      step -> step.remove(key),
                      "InternalAction",
                      step -> seen.add(step.find(key)))
                  .forEach(
                      (type, effect) ->
                          setup.interpret(
                              type,
                              Setup.CONTEXT,
                              element ->
                                  step -> {
                                    effect.accept(step);
                                    return Progress.DONE;
                                  }));
            })
        .run(99);
    assertThat(seen).containsExactly("outer", "inner", null, "outer", "outer");
  }

  @Test
  void aWatcherReadsTheStaleStepAndMayEndItsParent() {
    Key<Boolean> enough = new Key<>("enough");
    model
        .component("A", loop("100", cpu("1")), cpu("0.5"))
        .extend(
            setup -> {
              setup.observe(
                  "ResourceDemandingBehaviour", body -> step -> step.put(enough, step.now() >= 4));
              setup.watch(
                  "LoopAction",
                  loop -> true,
                  Setup.CONTEXT,
                  loop -> step -> step.finished().get(enough) ? Progress.END : Progress.DONE);
            });
    assertThat(model.responseTime()).isEqualTo(4.5);
  }

  @Test
  void aStereotypeChoosesAnInterpreterAndIsRefusedWithoutOne() {
    model
        .component("A", cpu("1"), call("B"))
        .component("B", cpu("10"))
        .edit(
            "repository",
            "(?s)<p:Repository (.*?) id=\"root\">(.*)",
            """
        <xmi:XMI xmlns:xmi='http://www.omg.org/XMI' $1><p:Repository>$2
        <ProfileApplication><stereotypeApplications xsi:type='my:Cached' appliedTo='B' time='2'>
        <extension href='absent.emfprofile#x'/></stereotypeApplications><importedProfiles nsURI='my'/></ProfileApplication></xmi:XMI>
        """);
    assertThatThrownBy(model::build)
        .hasMessageContaining("Cached: no extension gives this stereotype a meaning");
    assertThat(model.setting("ignoreStereotypes", "true").responseTime()).isEqualTo(11);
    model
        .setting("ignoreStereotypes", "false")
        .extend(
            setup -> {
              Function<Element, Optional<Element>> cached =
                  seff -> seff.parent().orElseThrow().stereotype("Cached");
              setup.acceptStereotype("Cached");
              setup.interpret(
                  "ResourceDemandingSEFF",
                  seff -> cached.apply(seff).isPresent(),
                  Setup.CONTEXT,
                  seff -> {
                    double time = cached.apply(seff).orElseThrow().number("time", 0);
                    return step -> step.visits() == 0 ? step.waitFor(time) : Progress.END;
                  });
            });
    assertThat(model.responseTime()).isEqualTo(3);
  }

  @Test
  void anInterpreterThatBreaksTheProtocolIsNamed() {
    model
        .component("A", cpu("1"))
        .extend(setup -> setup.interpret("InternalAction", 0, action -> step -> Progress.NEW));
    assertThatThrownBy(model::responseTime)
        .hasMessageContaining(
            "InternalAction: an interpreter must return NEW if it has pushed a step");
  }

  /** The response times of runs at 0 and 100, with a change at 50. */
  private List<Double> aroundChange(Consumer<Architecture> change) {
    return model
        .open("100")
        .extend(setup -> setup.every(50, (period, architecture) -> change.accept(architecture)))
        .responseTimes(199);
  }

  @Test
  void aRuleChangesAProcessingRate() {
    model.component("A", cpu("8"));
    assertThat(
            aroundChange(
                system -> system.resource("server.CPU").processingRate(Expression.parse("4"))))
        .containsExactly(8.0, 2.0);
  }

  @Test
  void moreReplicasSpeedUpTheJobsInService() {
    model.component("A", fork("", sync(cpu("40")) + sync(cpu("40"))));
    assertThat(aroundChange(system -> system.resource("server.CPU").replicas(2)))
        .containsExactly(65.0, 40.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"B", "in-B"})
  void aRuleMovesAComponent(String name) {
    model.component("A", call("B")).component("B", cpu("1")).place("B", "db").link("3", "1", 0);
    assertThat(aroundChange(system -> system.allocate(name, "server"))).containsExactly(7.0, 1.0);
  }

  @Test
  void aRuleRewiresAConnector() {
    model.component("A", call("B")).component("B", cpu("9")).component("Spare", cpu("2"));
    assertThat(aroundChange(system -> system.connect("A", "to-B", "Spare")))
        .containsExactly(9.0, 2.0);
  }

  @Test
  void aRuleChangesBranchProbabilities() {
    model.component("A", branch(chance(1, cpu("9")), chance(0, cpu("2"))));
    assertThat(aroundChange(system -> system.branchProbabilities("choice", 0, 1)))
        .containsExactly(9.0, 2.0);
  }

  @Test
  void aRuleSeesOnlyItsOwnPeriod() {
    List<List<Double>> seen = new ArrayList<>();
    model
        .component("A", cpu("10"))
        .open("100")
        .extend(
            setup ->
                setup.every(
                    40,
                    (period, system) ->
                        seen.add(
                            List.of(
                                period.now(),
                                (double) period.completed(),
                                period.meanResponse(),
                                period.meanResponse("operation.A.run"),
                                period.utilisation("server.CPU")))))
        .run(120);
    assertThat(seen)
        .containsExactly(
            List.of(40.0, 1.0, 10.0, 10.0, 0.25),
            List.of(80.0, 0.0, Double.NaN, Double.NaN, 0.0),
            List.of(120.0, 1.0, 10.0, 10.0, 0.25));
  }

  @Test
  void aMisspeltNameInARuleGetsASuggestion() {
    model.component("A", cpu("1"));
    assertThatThrownBy(() -> aroundChange(system -> system.resource("sever.CPU")))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("did you mean 'server.CPU'");
  }
}
