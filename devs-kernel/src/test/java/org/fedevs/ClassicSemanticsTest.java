package org.fedevs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fedevs.run.RunOptions;
import org.fedevs.run.RunReport;
import org.fedevs.run.Scheduler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Every expected log is worked out by hand from the formalism. */
@ParameterizedClass
@EnumSource(Scheduler.class)
class ClassicSemanticsTest {
  private final Scheduler scheduler;
  private final List<String> log = new ArrayList<>();
  private final Bench model = new Bench();

  ClassicSemanticsTest(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  @Test
  void deadlinesThatNoSumOfStepsHitsGiveExactlyTwoSteps() {
    script("a", 0.3, 0.9);

    RunReport report = model.run(scheduler);

    assertThat(log).containsExactly("0.3 a fires", "0.9 a fires");
    assertThat(report.endTime()).isEqualTo(0.9);
  }

  @Test
  void noValueIsDeliveredTwiceOrLeftOverFromAnEarlierStep() {
    Script a = script("a", 1);
    Script b = script("b", 2);
    Script c = script("c");
    model.wire(a.out, c.in);
    model.wire(b.out, c.in);

    model.run(scheduler);

    assertThat(log).containsExactly("1 a fires", "1 c gets a0", "2 b fires", "2 c gets b0");
  }

  @Test
  void valuesGoByReceiverAndThenByCoupling() {
    Script b = script("b");
    Script a = script("a", 1);
    Script c = script("c");
    model.wire(a.out, c.in, value -> "first");
    model.wire(a.out, b.in);
    model.wire(a.out, c.in, value -> "second");

    model.run(scheduler);

    assertThat(log)
        .containsExactly("1 a fires", "1 b gets a0", "1 c gets first", "1 c gets second");
  }

  @Test
  void selectIsAppliedFromTheTopDown() {
    Script a = script("a", 1);
    Bench inner = model.put("inner", new Bench());
    Script b = inner.put("b", new Script(log, 1));
    Script c = inner.put("c", new Script(log, 1, 1));
    inner.prefer(List.of(List.of(c, b)));
    model.prefer(List.of(List.of(inner, a)));

    model.run(scheduler);

    assertThat(log).containsExactly("1 c fires", "1 c fires", "1 b fires", "1 a fires");
  }

  @Test
  void aSelectTableDecidesByWhoIsImminent() {
    Script a = script("a", 1, 2);
    Script b = script("b", 1, 2);
    Script c = script("c", 2);
    model.prefer(List.of(List.of(b, a), List.of(a, c, b)));

    model.run(scheduler);

    assertThat(log)
        .containsExactly("1 b fires", "1 a fires", "2 a fires", "2 c fires", "2 b fires");
  }

  @Test
  void delayedValuesComeBeforeInternalTransitionsByReceiverAndSender() {
    Script x = script("x", 3);
    Script y = script("y");
    Script a = script("a", 2);
    Script b = script("b", 1);
    model.wire(b.out, y.in).delay(2);
    model.wire(b.out, x.in).delay(2);
    model.wire(a.out, y.in).delay(1);

    model.run(scheduler);

    assertThat(log)
        .containsExactly(
            "1 b fires", "2 a fires", "3 x gets b0", "3 y gets a0", "3 y gets b0", "3 x fires");
  }

  @Test
  void aRoutesDelaysAreSummedFromTheSourceAndAddedOnce() {
    Bench from = model.put("from", new Bench());
    Bench to = model.put("to", new Bench());
    from.wire(from.put("a", new Script(log, 0.1)).out, from.out).delay(0.1);
    model.wire(from.out, to.in).delay(0.2);
    to.wire(to.in, to.put("b", new Script(log)).in).delay(0.3);

    assertThat(model.run(scheduler).endTime())
        .isEqualTo(0.1 + (0.1 + 0.2 + 0.3))
        .isNotEqualTo(0.1 + 0.1 + 0.2 + 0.3)
        .isNotEqualTo(0.1 + (0.1 + (0.2 + 0.3)));
  }

  @Test
  void anAddressPicksOneReceiverAndTheSenderItsDelay() {
    Script a =
        model.put(
            "a",
            new Script(log, 1) {
              @Override
              protected void output() {
                out.sendToAfter(1, 4, "slow");
                out.sendToAfter(0, 2, "quick");
              }
            });
    model.wire(a.out, List.of(script("b").in, script("c").in)).delayAtLeast(2);

    model.run(scheduler);

    assertThat(log).containsExactly("1 a fires", "3 b gets quick", "5 c gets slow");
  }

  @Test
  void theEndTimeIsIncluded() {
    script("a", 1, 2, Math.nextUp(2.0));

    Simulation.run(model, options().withUntil(2));

    assertThat(log).containsExactly("1 a fires", "2 a fires");
  }

  @Test
  void aStopLetsTheInstantFinish() {
    model.put(
        "a",
        new Script(log, 1) {
          @Override
          protected void internal() {
            stop();
          }
        });
    script("b", 1, 1, 2);

    RunReport report = Simulation.run(model, options().withUntil(9));

    assertThat(log).containsExactly("1 b fires", "1 b fires");
    assertThat(report.endTime()).isEqualTo(1);
  }

  @Test
  void anObserverOnAnInnerCoupledPortSeesValuesWhenTheyReachIt() {
    Bench inner = model.put("inner", new Bench());
    inner.wire(inner.in, inner.put("b", new Script(log)).in).delay(5);
    model.wire(script("a", 1).out, inner.in, value -> value + "!").delay(2);

    Simulation.run(model, options().withObserver(inner.in, (t, v) -> log.add(t + " seen " + v)));

    assertThat(log).containsExactly("1 a fires", "3.0 seen a0!", "8 b gets a0!");
  }

  @Test
  void inputCanBeInjectedAtTheCurrentTime() {
    model.wire(model.in, script("a", 2).in);

    try (Simulation simulation = Simulation.start(model, options())) {
      simulation.inject(2, model.in, "early");
      simulation.advanceTo(2);
      assertThat(simulation.nextEventTime()).isInfinite();
      simulation.inject(2, model.in, "late");
      assertThat(simulation.nextEventTime()).isEqualTo(2);
      simulation.advanceTo(2);
      assertThatThrownBy(() -> simulation.inject(1, model.in, "past"))
          .hasMessage("time cannot go back from 2 to 1");
    }

    assertThat(log).containsExactly("2 a gets early", "2 a fires", "2 a gets late");
  }

  @Test
  void theTraceHasEveryEventInOrderAndKeepsTextAsText(@TempDir Path folder) {
    model.wire(script("a", 1.5).out, script("b").in, value -> "=1,2");
    Path file = folder.resolve("trace.csv");

    Simulation.run(model, options().withTrace(file));

    assertThat(file)
        .hasContent(
            """
            time,component,event,port,value,version
            1.5,a,output,out,a0,1
            1.5,a,internal,,,1
            1.5,b,input,in,"'=1,2",1
            1.5,b,external,,,1
            """);
  }

  private Script script(String name, double... times) {
    return model.put(name, new Script(log, times));
  }

  private RunOptions options() {
    return RunOptions.defaults().withScheduler(scheduler);
  }
}
