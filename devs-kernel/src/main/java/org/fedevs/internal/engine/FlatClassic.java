package org.fedevs.internal.engine;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.fedevs.internal.events.EventSet;
import org.fedevs.internal.plan.IntList;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.tree.AtomicNode;
import org.fedevs.internal.tree.Clocks;
import org.fedevs.internal.tree.InputNode;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.run.RunOptions;

/** Classic DEVS on a flat plan: the {@code queue} and {@code scan} schedulers. */
public class FlatClassic extends FlatEngine {
  private final IntList due = new IntList();

  /** An engine on the given kind of event set. */
  public FlatClassic(Plan plan, RunOptions options, Share share, IntFunction<EventSet> eventSet) {
    super(plan, options, share, eventSet);
  }

  @Override
  protected final double firstDeadline() {
    return events.firstTime();
  }

  @Override
  protected boolean burst() {
    for (int step = 0; step < BURST; step++) {
      double deadline = events.firstTime();
      double time = Math.min(deadline, deliveries.firstTime());
      if (time > limit) {
        return false;
      }
      now = time;
      if (deliveries.firstTime() == time) {
        deliverFirst();
      } else {
        step(slots[plan.select().hasTables() ? selected() : events.firstSlot()]);
      }
    }
    return true;
  }

  @Override
  public final void deliverDue(double time) {
    now = time;
    guarded(
        () -> {
          while (deliveries.firstTime() <= time) {
            deliverFirst();
          }
          endCall();
        });
  }

  @Override
  public final int[] imminent() {
    due.clear();
    if (events.firstTime() == now) {
      events.collectFirst(due);
    }
    int[] numbers = due.toArray();
    Arrays.setAll(numbers, index -> Nodes.number(slots[numbers[index]]));
    return numbers;
  }

  @Override
  public final int firstImminent() {
    boolean ranksDecide = events.firstTime() == now && !plan.select().hasTables();
    return ranksDecide ? Nodes.number(slots[events.firstSlot()]) : super.firstImminent();
  }

  @Override
  public final void fire(int atomic) {
    guarded(() -> step(plan.atomic(atomic)));
    endCall();
  }

  @Override
  public final void receive(AtomicNode caller) {
    throw Confluence.misplacedReceive();
  }

  @Override
  protected void deliver(InputNode input, Object value) {
    AtomicNode receiver = Nodes.receiver(input);
    double before = Clocks.deadline(receiver);
    handle(input, value);
    external(receiver);
    afterExternal(receiver, before);
  }

  /** Takes note of the deadline after an external transition. */
  protected void afterExternal(AtomicNode receiver, double before) {
    if (Clocks.deadline(receiver) != before) {
      update(receiver);
    }
  }

  /** Brings the event set up to date before a single step returns. */
  protected void endCall() {}

  /** The slot that Select's tables choose among those that are due now. */
  protected final int selected() {
    return Nodes.slot(plan.atomic(plan.select().choose(imminent())));
  }

  /** The step of one imminent atomic. */
  protected final void step(AtomicNode atomic) {
    output(atomic);
    internal(atomic);
    update(atomic);
    routeAll();
    outbox.clear();
  }
}
