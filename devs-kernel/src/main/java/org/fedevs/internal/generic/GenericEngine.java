package org.fedevs.internal.generic;

import java.util.Map;
import org.fedevs.internal.engine.Engine;
import org.fedevs.internal.engine.Share;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.tree.AtomicNode;
import org.fedevs.internal.tree.InputNode;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.internal.tree.OutputNode;
import org.fedevs.run.RunOptions;

/** The root coordinator, as far as both formalisms share it. */
abstract class GenericEngine extends Engine {
  final Hierarchy hierarchy;

  GenericEngine(Plan plan, RunOptions options, Share share) {
    super(plan, options, share);
    hierarchy = new Hierarchy(plan);
  }

  /** Does the next thing that is due at a time. */
  abstract void step(double time);

  /** Deals with a value that reaches an atomic or a tap of this engine without delay. */
  abstract void arrive(int sender, InputNode target, Object value);

  @Override
  protected final void scheduleAll() {
    for (AtomicNode atomic : own) {
      hierarchy.done(atomic);
    }
  }

  @Override
  protected final double firstDeadline() {
    return hierarchy.next();
  }

  @Override
  protected final boolean burst() {
    for (int step = 0; step < BURST; step++) {
      double time = nextTime();
      if (time > limit) {
        return false;
      }
      step(time);
    }
    return true;
  }

  @Override
  protected final Map<String, Long> schedulerCounts() {
    return hierarchy.counts();
  }

  /** Sends on all that an atomic has put in the outbox, in order of sending. */
  final void sendOutput(AtomicNode atomic) {
    int sender = Nodes.number(atomic);
    for (int position = 0; position < outbox.size(); position++) {
      active = sender;
      double given = outbox.delay(position);
      int address = outbox.address(position);
      plan.routes().checkUse(outbox.port(position), given, address);
      OutputNode port = Nodes.output(atomic, outbox.port(position));
      for (Hierarchy.Message end :
          hierarchy.propagate(port, outbox.value(position), given, address)) {
        active = sender;
        if (!sentOn(sender, (InputNode) end.port(), end.value(), end.delay())) {
          arrive(sender, (InputNode) end.port(), end.value());
        }
      }
    }
    outbox.clear();
  }
}
