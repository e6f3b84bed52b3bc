package org.fedevs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.fedevs.model.Bag;
import org.fedevs.model.Input;
import org.fedevs.model.TextbookAtomic;
import org.fedevs.run.RunReport;
import org.fedevs.run.Scheduler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Every expected log is worked out by hand from the formalism. */
@ParameterizedClass
@EnumSource(Scheduler.class)
class ParallelSemanticsTest {
  private final Scheduler scheduler;
  private final List<String> log = new ArrayList<>();
  private final List<String> others = new ArrayList<>();
  private final Bench model = new Bench().parallel();

  ParallelSemanticsTest(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  @Test
  void inputAtTheDeadlineGivesOneOutputThenInternalThenExternalWithNoTimeElapsed() {
    Script a = model.put("a", new Timed());
    model.wire(sender("s", 5).out, a.in);

    RunReport report = model.run(scheduler);

    assertThat(log).containsExactly("5 a sends", "5 a fires", "5 a gets s0 after 0.0");
    assertThat(report.internalTransitions()).isEqualTo(2);
    assertThat(report.externalTransitions()).isEqualTo(1);
  }

  @Test
  void anAtomicMayTakeItsInputFirst() {
    Script a =
        model.put(
            "a",
            new Timed() {
              @Override
              protected void confluent() {
                receive();
                internal();
              }
            });
    model.wire(sender("s", 5).out, a.in);

    model.run(scheduler);

    assertThat(log).containsExactly("5 a sends", "5 a gets s0 after 5.0", "5 a fires");
  }

  @Test
  void aBagIsOrderedBySenderWithDelayedValuesInTheFirstOneOfTheirInstant() {
    Script a = sender("a", 3, 3);
    Script b = sender("b", 1, 3);
    Script c = sender("c", 3);
    Gatherer gatherer = model.put("g", new Gatherer());
    model.wire(c.out, gatherer.all);
    model.wire(b.out, gatherer.all, value -> value + " delayed").delay(2);
    model.wire(b.out, gatherer.all);
    model.wire(a.out, gatherer.all);

    model.run(scheduler);

    assertThat(log)
        .containsExactly(
            "1 g [b0]", "3 g [a0, b0 delayed, b1, c0]", "3 g [a1]", "5 g [b1 delayed]");
  }

  @Test
  void aTextbookAtomicStartsItsTimeAdvanceAfreshAfterInput() {
    class Watchdog extends TextbookAtomic {
      final Input<String> in = input("in", String.class, value -> {});
      private boolean barked;

      @Override
      protected double timeAdvance() {
        return barked ? Double.POSITIVE_INFINITY : 4;
      }

      @Override
      protected void internalTransition() {
        barked = true;
      }
    }
    model.wire(sender("s", 3).out, model.put("dog", new Watchdog()).in);

    assertThat(model.run(scheduler).endTime()).isEqualTo(7);
  }

  private Script sender(String name, double... times) {
    return model.put(name, new Script(others, times));
  }

  private class Timed extends Script {
    Timed() {
      super(ParallelSemanticsTest.this.log, 5);
    }

    @Override
    protected void output() {
      note("sends");
    }

    @Override
    void accept(String value) {
      note("gets " + value + " after " + elapsed());
    }
  }

  private final class Gatherer extends Script {
    final Bag<String> all = bag("all", String.class);

    Gatherer() {
      super(ParallelSemanticsTest.this.log);
    }

    @Override
    protected void external() {
      note(all.values().toString());
    }
  }
}
