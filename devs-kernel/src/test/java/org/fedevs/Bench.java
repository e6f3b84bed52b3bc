package org.fedevs;

import java.util.List;
import java.util.function.UnaryOperator;
import org.fedevs.model.Component;
import org.fedevs.model.Coupled;
import org.fedevs.model.Coupling;
import org.fedevs.model.Formalism;
import org.fedevs.model.Input;
import org.fedevs.model.Output;
import org.fedevs.run.RunOptions;
import org.fedevs.run.RunReport;
import org.fedevs.run.Scheduler;

/** A coupled model that tests wire from outside. */
final class Bench extends Coupled {
  final Input<String> in = input("in", String.class);
  final Output<String> out = output("out", String.class);

  <C extends Component> C put(String name, C child) {
    return add(name, child);
  }

  Coupling wire(Output<String> from, Input<String> to) {
    return couple(from, to);
  }

  Coupling wire(Input<String> from, Input<String> to) {
    return couple(from, to);
  }

  Coupling wire(Output<String> from, Output<String> to) {
    return couple(from, to);
  }

  Coupling wire(Output<String> from, Input<String> to, UnaryOperator<String> translation) {
    return couple(from, to, translation);
  }

  Coupling wire(Output<String> from, List<Input<String>> to) {
    return couple(from, addresses(to));
  }

  void prefer(List<List<Component>> lists) {
    selectTable(lists);
  }

  Bench parallel() {
    formalism(Formalism.PARALLEL);
    return this;
  }

  RunReport run(Scheduler scheduler) {
    return Simulation.run(this, RunOptions.defaults().withScheduler(scheduler));
  }
}
