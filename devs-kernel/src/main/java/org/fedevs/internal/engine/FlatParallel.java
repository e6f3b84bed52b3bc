package org.fedevs.internal.engine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntFunction;
import org.fedevs.internal.events.EventSet;
import org.fedevs.internal.events.SlotSet;
import org.fedevs.internal.plan.IntList;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.plan.Traits;
import org.fedevs.internal.tree.AtomicNode;
import org.fedevs.internal.tree.InputNode;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.run.RunOptions;

/**
 * Parallel DEVS on a flat plan: the {@code queue} and {@code scan} schedulers.
 *
 * <p>No bag is built. The default confluent transition starts with the internal one, so each
 * imminent atomic makes that right after its output. Values then go straight to their handlers, by
 * sender, and last each receiver ends its external transition. Only an imminent atomic with its own
 * {@code confluent()} has to wait for its input.
 */
public class FlatParallel extends FlatEngine {
  /** The slots of this step's imminent atomics, in order. */
  protected final IntList imminent = new IntList();

  /** The slots of this step's receivers, in order, once all values are delivered. */
  protected final IntList receivers = new IntList();

  /** The slots that have had a value in this step. */
  protected final SlotSet touched;

  /** The slots of imminent atomics that wait to learn whether they have input. */
  private final SlotSet waiting;

  private final IntList waiters = new IntList();
  private final IdentityHashMap<AtomicNode, List<Confluence.Arrival>> held =
      new IdentityHashMap<>();
  private final Confluence confluence = new Confluence();

  /** Set while output is only queued, because other engines' has yet to come. */
  private boolean queueing;

  /** An engine on the given kind of event set. */
  public FlatParallel(Plan plan, RunOptions options, Share share, IntFunction<EventSet> eventSet) {
    super(plan, options, share, eventSet);
    touched = new SlotSet(slots.length);
    waiting = new SlotSet(slots.length);
  }

  @Override
  protected double firstDeadline() {
    return events.firstTime();
  }

  @Override
  protected final boolean burst() {
    long enough = transitions() + BURST;
    while (transitions() < enough) {
      double deadline = firstDeadline();
      double time = Math.min(deadline, deliveries.firstTime());
      if (time > limit) {
        return false;
      }
      begin(time, phaseAt(time, deadline), deadline);
      if (hasDelivery()) {
        mergeDeliveries();
      } else {
        routeAll();
      }
      finish();
    }
    return true;
  }

  @Override
  public final void emit(double time, int step) {
    guarded(
        () -> {
          begin(time, step, firstDeadline());
          queueing = true;
          for (int position = 0; position < outbox.size(); position++) {
            route(position);
          }
          queueing = false;
          outbox.clear();
        });
  }

  @Override
  public final void settle() {
    guarded(
        () -> {
          mergeDeliveries();
          finish();
        });
  }

  @Override
  public final void receive(AtomicNode caller) {
    confluence.receive(caller, now);
  }

  @Override
  protected final void arrive(int sender, InputNode target, Object value) {
    if (queueing) {
      accept(now, phase, sender, target, value);
    } else {
      super.arrive(sender, target, value);
    }
  }

  @Override
  protected void deliver(InputNode input, Object value) {
    if (!heldBack(input, value)) {
      touched.add(Nodes.slot(Nodes.receiver(input)));
      handle(input, value);
    }
  }

  /** Fills {@link #imminent}, right after {@link #firstDeadline} has returned the current time. */
  protected void collectImminent() {
    events.collectFirst(imminent);
  }

  /** The output and, unless it has to wait, the internal transition of each imminent atomic. */
  protected void produceAll() {
    for (int index = 0; index < imminent.size(); index++) {
      produce(slots[imminent.get(index)]);
    }
  }

  /** One atomic's part of {@link #produceAll}. */
  protected final void produce(AtomicNode atomic) {
    output(atomic);
    if (Traits.of(atomic).hasConfluent()) {
      await(atomic);
    } else {
      internal(atomic);
      reschedule(atomic);
    }
  }

  /** Ends the external transition of each of the {@link #receivers}. */
  protected void concludeAll() {
    for (int index = 0; index < receivers.size(); index++) {
      conclude(slots[receivers.get(index)]);
    }
  }

  /** One atomic's part of {@link #concludeAll}. */
  protected final void conclude(AtomicNode atomic) {
    external(atomic);
    reschedule(atomic);
  }

  /** Takes note of an atomic's deadline after a transition. */
  protected void reschedule(AtomicNode atomic) {
    update(atomic);
  }

  /** Puts off the transition of an imminent atomic until its input is known. */
  protected final void await(AtomicNode atomic) {
    waiting.add(Nodes.slot(atomic));
    waiters.add(Nodes.slot(atomic));
  }

  /** Keeps a value for a receiver's confluent transition, if it is to make one. */
  protected final boolean heldBack(InputNode input, Object value) {
    AtomicNode receiver = Nodes.receiver(input);
    if (!waiting.contains(Nodes.slot(receiver))) {
      return false;
    }
    held.computeIfAbsent(receiver, key -> new ArrayList<>())
        .add(new Confluence.Arrival(input, value));
    return true;
  }

  private void begin(double time, int step, double deadline) {
    now = time;
    phase = step;
    imminent.clear();
    if (deadline == time) {
      collectImminent();
      produceAll();
    }
  }

  private boolean hasDelivery() {
    return deliveries.firstTime() == now && firstPhase() <= phase;
  }

  /** Delivers this step's output and the values that are due together, by sender. */
  private void mergeDeliveries() {
    for (int position = 0; position < outbox.size(); position++) {
      while (hasDelivery() && firstSender() <= sender(position)) {
        deliverFirst();
      }
      route(position);
    }
    while (hasDelivery()) {
      deliverFirst();
    }
  }

  private void finish() {
    outbox.clear();
    receivers.clear();
    touched.drainTo(receivers);
    concludeAll();
    for (int index = 0; index < waiters.size(); index++) {
      waiting.remove(waiters.get(index));
      transitionAfterWaiting(slots[waiters.get(index)]);
    }
    waiters.clear();
    if (history != null) {
      history.endStep();
    }
  }

  private void transitionAfterWaiting(AtomicNode atomic) {
    List<Confluence.Arrival> bag = held.remove(atomic);
    if (bag == null) {
      internal(atomic);
    } else {
      beginInternal(atomic);
      externals++;
      confluence.run(atomic, bag, history, now);
    }
    reschedule(atomic);
  }
}
