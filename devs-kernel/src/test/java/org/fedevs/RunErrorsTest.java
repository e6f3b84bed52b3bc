package org.fedevs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fedevs.error.RunFailedException;
import org.fedevs.model.Input;
import org.fedevs.model.Output;
import org.fedevs.run.RunOptions;
import org.fedevs.run.Scheduler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("schedulersAndFormalisms")
class RunErrorsTest {
  private final Scheduler scheduler;
  private final List<String> log = new ArrayList<>();
  private final Bench model = new Bench();

  RunErrorsTest(Scheduler scheduler, boolean parallel) {
    this.scheduler = scheduler;
    if (parallel) {
      model.parallel();
    }
  }

  static Stream<Object[]> schedulersAndFormalisms() {
    return Arrays.stream(Scheduler.values())
        .flatMap(one -> Stream.of(new Object[] {one, false}, new Object[] {one, true}));
  }

  @Test
  void aNegativeTimeAdvanceIsAnError() {
    reacting(b -> b.hold(-1));

    assertFailure("inner.b failed at time 2: the time advance is negative (-1.0)");
  }

  @Test
  void aTimeAdvanceThatIsNoNumberIsAnError() {
    reacting(b -> b.hold(Double.NaN));

    assertFailure("inner.b failed at time 2: the time advance is NaN");
  }

  @Test
  void outputOutsideTheOutputFunctionIsAnError() {
    reacting(b -> b.out.send("now"));

    assertFailure("inner.b failed at time 2: port inner.b.out can send only inside");
  }

  @Test
  void aModelsOwnExceptionKeepsItsCause() {
    RuntimeException own = new ArithmeticException("/ by zero");
    reacting(
        b -> {
          throw own;
        });

    assertThatThrownBy(() -> model.run(scheduler))
        .hasMessage("inner.b failed at time 2: java.lang.ArithmeticException: / by zero")
        .hasCause(own);
  }

  @Test
  void aZeroTimeLoopNamesItsMembersAndNoBystander() {
    Reacting ping = model.put("ping", new Reacting(a -> a.hold(0), 3));
    Reacting pong = model.put("pong", new Reacting(a -> a.hold(0)));
    model.put("bystander", new Script(log, 3));
    model.wire(ping.out, pong.in);
    model.wire(pong.out, ping.in);
    RunOptions options = RunOptions.defaults().withScheduler(scheduler).withLoopLimit(50);

    assertThatThrownBy(() -> Simulation.run(model, options))
        .hasMessageContainingAll("at time 3", "more than 50", "members are ping, pong.");
  }

  @Test
  void theLoopLimitCountsEachInstantAfresh() {
    model.put("a", new Script(log, 1, 1, 2, 2));
    RunOptions options = RunOptions.defaults().withScheduler(scheduler).withLoopLimit(2);

    assertThat(Simulation.run(model, options).internalTransitions()).isEqualTo(4);
  }

  @Test
  void sendingBelowTheMinimumDelayIsAnError() {
    model.wire(sending(out -> out.sendAfter(0.5, "x")), receiver()).delayAtLeast(1);

    assertFailure("a failed at time 2: the delay 0.5 is below the coupling's minimum of 1");
  }

  @Test
  void sendingWithNoDelayOverAMinimumIsAnError() {
    model.wire(sending(out -> out.send("x")), receiver()).delayAtLeast(1);

    assertFailure("a failed at time 2: send() gives no delay");
  }

  @Test
  void aDelayThatNoCouplingTakesIsAnError() {
    model.wire(sending(out -> out.sendAfter(1, "x")), receiver());

    assertFailure("a failed at time 2: it sent a value with a delay");
  }

  @Test
  void aDelayThatTheAdditionLosesIsAnError() {
    model.wire(sending(out -> out.send("x")), receiver()).delay(1e-30);

    assertFailure("a failed at time 2: a delay of 1.0E-30 is too small");
  }

  @Test
  void anAddressPastTheListIsAnError() {
    model.wire(sending(out -> out.sendTo(1, "x")), List.of(receiver()));

    assertFailure("a failed at time 2: there is no address 1");
  }

  @Test
  void aFailedTranslationNamesTheSender() {
    Output<String> out = sending(port -> port.send("x"));
    model.wire(out, receiver());
    model.wire(out, model.put("c", new Script(log)).in, value -> null);

    assertFailure("a failed at time 2: java.lang.NullPointerException: a coupling's translation");
  }

  @Test
  void aFailedRunDisposesOfAtomicsAndLeavesNoTrace(@TempDir Path folder) {
    reacting(b -> b.hold(-1));
    RunOptions options = RunOptions.defaults().withScheduler(scheduler);

    assertThatThrownBy(() -> Simulation.run(model, options.withTrace(folder.resolve("t.csv"))))
        .isInstanceOf(RunFailedException.class);
    assertThat(log).endsWith("2 b is disposed of");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anInterruptEndsAnEndlessRun() {
    Reacting a = model.put("a", new Reacting(self -> self.hold(1), 0));
    model.wire(a.out, a.in).delay(1);
    Thread.currentThread().interrupt();
    try {
      assertFailure("the run was interrupted at time");
    } finally {
      Thread.interrupted();
    }
  }

  private void assertFailure(String start) {
    assertThatThrownBy(() -> model.run(scheduler))
        .isInstanceOf(RunFailedException.class)
        .hasMessageStartingWith(start);
  }

  private void reacting(Consumer<Reacting> reaction) {
    Bench inner = model.put("inner", new Bench());
    inner.wire(inner.in, inner.put("b", new Reacting(reaction)).in);
    model.wire(sending(out -> out.send("x")), inner.in);
  }

  private Output<String> sending(Consumer<Output<String>> sending) {
    Script script =
        new Script(log, 2) {
          @Override
          protected void output() {
            sending.accept(out);
          }
        };
    return model.put("a", script).out;
  }

  private Input<String> receiver() {
    return model.put("b", new Script(log)).in;
  }

  private final class Reacting extends Script {
    private final Consumer<Reacting> reaction;

    Reacting(Consumer<Reacting> reaction, double... times) {
      super(RunErrorsTest.this.log, times);
      this.reaction = reaction;
    }

    void hold(double duration) {
      holdFor(duration);
    }

    @Override
    void accept(String value) {
      reaction.accept(this);
    }

    @Override
    protected void dispose() {
      note("is disposed of");
    }
  }
}
