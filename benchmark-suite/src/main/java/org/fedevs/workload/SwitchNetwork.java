package org.fedevs.workload;

import org.fedevs.model.Atomic;
import org.fedevs.model.Counter;
import org.fedevs.model.Coupled;
import org.fedevs.model.Input;
import org.fedevs.model.Output;
import org.fedevs.source.ModelSource;
import org.fedevs.source.Param;
import org.jspecify.annotations.Nullable;

/**
 * A switch that deals jobs to two processors in turn. With the default times a processor finishes
 * just as its next job is sent, so only Select, which prefers the processors, keeps it from being
 * dropped.
 */
final class SwitchNetwork extends Coupled {
  static final ModelSource SOURCE =
      ModelSource.of(
          "switch-network",
          "A switch deals jobs to two processors; Select settles the ties (Classic DEVS)",
          Parameters.class,
          SwitchNetwork::new);

  record Parameters(
      @Param(value = "10", min = 0, description = "jobs that the switch sends") int jobs,
      @Param(value = "1", min = 1, description = "time between jobs") int interval,
      @Param(value = "2", min = 0, description = "time that a processor holds a job")
          int serviceTime) {}

  final Output<String> done = output("done", String.class);

  SwitchNetwork(Parameters parameters) {
    Switch dealer = add("switch", new Switch(parameters.jobs(), parameters.interval()));
    Processor p1 = add("p1", new Processor(parameters.serviceTime()));
    Processor p2 = add("p2", new Processor(parameters.serviceTime()));
    couple(dealer.first, p1.in);
    couple(dealer.second, p2.in);
    couple(p1.done, done);
    couple(p2.done, done);
    select(p1, p2, dealer);
  }

  private static final class Switch extends Atomic {
    final Output<String> first = output("first", String.class);
    final Output<String> second = output("second", String.class);
    private final int jobs;
    private final int interval;
    private long next = 1;

    Switch(int jobs, int interval) {
      this.jobs = jobs;
      this.interval = interval;
    }

    @Override
    protected void initialize() {
      awaitNext();
    }

    @Override
    protected void output() {
      (next % 2 == 1 ? first : second).send("job " + next);
    }

    @Override
    protected void internal() {
      next++;
      awaitNext();
    }

    private void awaitNext() {
      if (next <= jobs) {
        holdUntil((double) next * interval);
      }
    }
  }

  private static final class Processor extends Atomic {
    final Input<String> in = input("in", String.class, this::accept);
    final Output<String> done = output("done", String.class);
    private final Counter completed = counter("completed");
    private final Counter dropped = counter("dropped");
    private final int serviceTime;
    private @Nullable String job;

    Processor(int serviceTime) {
      this.serviceTime = serviceTime;
    }

    private void accept(String offered) {
      if (job == null) {
        job = offered;
        holdFor(serviceTime);
      } else {
        dropped.increment();
      }
    }

    @Override
    protected void output() {
      if (job != null) {
        done.send(job);
      }
    }

    @Override
    protected void internal() {
      completed.increment();
      job = null;
    }
  }
}
