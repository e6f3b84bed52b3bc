package org.fedevs.cosim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fedevs.model.Atomic;
import org.fedevs.model.Coupled;
import org.fedevs.model.Input;
import org.fedevs.model.Output;

/** Two stages that each add one to a number after a unit of time, and a log of objects' news. */
final class Relay extends Coupled {
  record Thing(String instanceName, int size, Optional<Integer> weight) {}

  final Input<Integer> in = input("in", Integer.class);
  final Output<Integer> out = output("out", Integer.class);
  final List<String> log = Collections.synchronizedList(new ArrayList<>());

  /** The delays are those between the stages and after the second. */
  Relay(double between, double after) {
    Stage first = add("first", new Stage());
    Stage second = add("second", new Stage());
    couple(in, first.in);
    couple(first.out, second.in).delay(between);
    couple(second.out, out).delay(after);
  }

  /** Also keeps an object for each number: it appears with the output, and goes with zero. */
  private final class Stage extends Atomic {
    final Input<Integer> in = input("in", Integer.class, this::accept);
    final Output<Integer> out = output("out", Integer.class);
    final Output<Thing> thing = output("thing", Thing.class);
    final Output<String> gone = output("gone", String.class);
    private int number;

    Stage() {
      input(
          "seen",
          Thing.class,
          seen -> note(seen.instanceName + " " + seen.size + " " + seen.weight.orElse(null)));
      input("found", String.class, name -> note("found " + name));
      input("lost", String.class, name -> note("lost " + name));
      input("noted", Integer.class, value -> note("noted " + value));
      input("halt", Integer.class, value -> stop());
    }

    private void note(String text) {
      log.add(text + " at " + now());
    }

    private void accept(int value) {
      number = value + 1;
      holdFor(1);
    }

    @Override
    protected void output() {
      out.send(number);
      if (number == 0) {
        gone.send(name());
      } else {
        thing.send(new Thing(name(), number, Optional.empty()));
      }
    }
  }
}
