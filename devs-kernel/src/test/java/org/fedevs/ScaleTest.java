package org.fedevs;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.fedevs.internal.engine.Share;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.schedulers.Engines;
import org.fedevs.model.Coupled;
import org.fedevs.model.Formalism;
import org.fedevs.run.RunOptions;
import org.fedevs.run.RunReport;
import org.fedevs.run.Scheduler;
import org.fedevs.testing.RandomModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScaleTest {
  private final List<String> log = new ArrayList<>();

  @ParameterizedTest
  @EnumSource(Scheduler.class)
  void nestingTenThousandDeepNeedsNoMoreThanASmallStack(Scheduler scheduler) throws Exception {
    Bench inner = new Bench();
    inner.wire(inner.in, inner.put("b", new Script(log)).in);
    for (int depth = 1; depth < 10_000; depth++) {
      Bench outer = new Bench();
      outer.wire(outer.in, outer.put("inner", inner).in).delay(1);
      inner = outer;
    }
    Bench model = new Bench();
    model.wire(model.put("a", new Script(log, 1)).out, model.put("inner", inner).in);
    RunOptions options = RunOptions.defaults().withScheduler(scheduler).withDigest(true);
    FutureTask<RunReport> run = new FutureTask<>(() -> Simulation.run(model, options));

    new Thread(null, run, "small stack", 256 * 1024).start();

    assertThat(run.get().endTime()).isEqualTo(10_000);
    assertThat(log).containsExactly("1 a fires", "10000 b gets a0");
  }

  @ParameterizedTest
  @EnumSource(Scheduler.class)
  void oneOutputReachesAHundredThousandInputs(Scheduler scheduler) {
    Bench model = new Bench();
    Script a = model.put("a", new Script(log, 1));
    for (int index = 0; index < 100_000; index++) {
      model.wire(a.out, model.put("b" + index, new Script(log)).in);
    }

    assertThat(model.run(scheduler).externalTransitions()).isEqualTo(100_000);
    assertThat(log).endsWith("1 b99999 gets a0");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void thousandsOfRolesRunAsOnGeneric(boolean parallel) {
    RunOptions options = RunOptions.defaults().withDigest(true);

    RunReport report = Simulation.run(manyRoles(parallel), options);

    assertThat(report.digest())
        .isEqualTo(
            Simulation.run(manyRoles(parallel), options.withScheduler(Scheduler.GENERIC)).digest());
  }

  @Test
  void generatedClassesAreUnloadedOnceOutOfUse() {
    WeakReference<Class<?>> first = new WeakReference<>(engineClass(new Bench().parallel()));
    for (int seed = 0; seed < 100; seed++) {
      engineClass(RandomModels.of(seed, Formalism.CLASSIC));
    }
    for (int round = 0; round < 10 && first.get() != null; round++) {
      System.gc();
    }

    assertThat(first.get()).isNull();
  }

  @Test
  void replicationsShareOneGeneratedClass() {
    assertThat(engineClass(RandomModels.of(1, Formalism.CLASSIC)))
        .isSameAs(engineClass(RandomModels.of(1, Formalism.CLASSIC)))
        .matches(Class::isHidden);
  }

  private static Class<?> engineClass(Coupled model) {
    return Engines.create(Plan.of(model), RunOptions.defaults(), Share.whole()).getClass();
  }

  /** Each sender's number, in base 3, says which of its eight couplings translate or delay. */
  private Bench manyRoles(boolean parallel) {
    Bench model = parallel ? new Bench().parallel() : new Bench();
    Script sink = model.put("sink", new Script(log));
    for (int number = 0; number < 3000; number++) {
      Script sender = model.put("a" + number, new Script(log, number % 7));
      for (int coupling = 0, digits = number; coupling < 8; coupling++, digits /= 3) {
        switch (digits % 3) {
          case 0 -> model.wire(sender.out, sink.in);
          case 1 -> model.wire(sender.out, sink.in, value -> value + "!");
          default -> model.wire(sender.out, sink.in).delay(1);
        }
      }
    }
    return model;
  }
}
