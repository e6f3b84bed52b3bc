package org.fedevs.federation.internal.partition;

import org.fedevs.internal.tree.AtomicNode;
import org.fedevs.internal.tree.InputNode;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.internal.tree.OutputNode;
import org.jspecify.annotations.Nullable;

/**
 * The quickest way in which one federate can affect another.
 *
 * @param from the sending federate
 * @param to the receiving federate
 * @param delay the least delay
 * @param sender the atomic at which it starts
 * @param output the position of the sender's output
 * @param input where it ends; null if it is the sender's {@code stop()}
 */
public record Crossing(
    int from, int to, double delay, AtomicNode sender, int output, @Nullable InputNode input) {
  /** The coupling or call, in the model's own names. */
  public String cause() {
    if (input == null) {
      return sender.path() + " may stop() the run";
    }
    return Nodes.members(sender, OutputNode.class).get(output).path() + " -> " + input.path();
  }
}
