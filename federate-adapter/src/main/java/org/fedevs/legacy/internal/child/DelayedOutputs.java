package org.fedevs.legacy.internal.child;

import org.fedevs.internal.tree.InputNode;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.internal.tree.OutputNode;
import org.fedevs.legacy.LegacySimulator;
import org.fedevs.model.Coupled;
import org.fedevs.model.Input;
import org.fedevs.model.Output;

/** Turns a child's lookahead into delayed couplings, from which federates derive theirs. */
final class DelayedOutputs extends Coupled {
  @SuppressWarnings("unchecked") // The child's ports were declared from the same types.
  DelayedOutputs(Program program, LegacySimulator child) {
    add("process", child);
    for (InputNode inner : Nodes.members(child, InputNode.class)) {
      couple(input(inner.name(), program.inputType(inner.name())), (Input<Object>) inner);
    }
    for (OutputNode inner : Nodes.members(child, OutputNode.class)) {
      couple((Output<Object>) inner, output(inner.name(), program.outputType(inner.name())))
          .delay(program.lookahead());
    }
  }
}
