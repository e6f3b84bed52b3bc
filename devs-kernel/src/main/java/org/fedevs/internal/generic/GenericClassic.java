package org.fedevs.internal.generic;

import org.fedevs.internal.engine.Confluence;
import org.fedevs.internal.engine.Share;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.plan.Tap;
import org.fedevs.internal.tree.AtomicNode;
import org.fedevs.internal.tree.InputNode;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.run.RunOptions;

/**
 * Classic DEVS by the book. Values that are due come first, one external transition each. Then
 * Select picks one imminent atomic, which sends its output and makes its internal transition.
 */
public final class GenericClassic extends GenericEngine {
  /** An engine for a plan's tree. */
  public GenericClassic(Plan plan, RunOptions options, Share share) {
    super(plan, options, share);
  }

  @Override
  void step(double time) {
    now = time;
    if (deliveries.firstTime() == time) {
      deliverFirst();
    } else {
      internalEvent(hierarchy.starOne(time));
    }
  }

  @Override
  void arrive(int sender, InputNode target, Object value) {
    if (target instanceof Tap tap) {
      observe(tap, now, value);
    } else {
      handle(target, value);
      external(Nodes.receiver(target));
      hierarchy.done(Nodes.receiver(target));
    }
  }

  @Override
  public void deliverDue(double time) {
    now = time;
    while (deliveries.firstTime() <= time) {
      guarded(this::deliverFirst);
    }
  }

  @Override
  public int[] imminent() {
    return hierarchy.starAll(now).stream().mapToInt(Nodes::number).toArray();
  }

  @Override
  public void fire(int atomic) {
    guarded(() -> internalEvent(plan.atomic(atomic)));
  }

  @Override
  public void receive(AtomicNode caller) {
    throw Confluence.misplacedReceive();
  }

  private void deliverFirst() {
    arrive(firstSender(), deliveries.firstInput(), deliveries.removeFirst());
  }

  private void internalEvent(AtomicNode atomic) {
    output(atomic);
    internal(atomic);
    hierarchy.done(atomic);
    sendOutput(atomic);
  }
}
