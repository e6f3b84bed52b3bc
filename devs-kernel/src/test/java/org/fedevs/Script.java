package org.fedevs;

import java.util.List;
import org.fedevs.internal.io.Numbers;
import org.fedevs.model.Atomic;
import org.fedevs.model.Input;
import org.fedevs.model.Output;

/** An atomic that sends the times at which it was told to fire, and logs all that happens to it. */
class Script extends Atomic {
  final List<String> log;
  final Input<String> in = input("in", String.class, this::accept);
  final Output<String> out = output("out", String.class);
  private final double[] times;
  private int fired;

  Script(List<String> log, double... times) {
    this.log = log;
    this.times = times;
  }

  @Override
  protected void initialize() {
    schedule();
  }

  @Override
  protected void output() {
    out.send(name() + fired);
  }

  @Override
  protected void internal() {
    note("fires");
    fired++;
    schedule();
  }

  void accept(String value) {
    note("gets " + value);
  }

  final void note(String event) {
    log.add(Numbers.format(now()) + " " + name() + " " + event);
  }

  private void schedule() {
    if (fired < times.length) {
      holdUntil(times[fired]);
    }
  }
}
