package org.fedevs.internal.specialized;

import org.fedevs.internal.engine.FlatClassic;
import org.fedevs.internal.engine.Share;
import org.fedevs.internal.events.EventSet;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.tree.AtomicNode;
import org.fedevs.internal.tree.Clocks;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.run.RunOptions;

/**
 * What generated code for Classic DEVS stands on.
 *
 * <p>The first receiver of a step that becomes due at once is kept out of the event set. If nothing
 * else is due it runs next, so a chain of zero-time steps never touches the set.
 */
public abstract class SpecializedClassic extends FlatClassic {
  /** From {@link #next}: nothing is due within the limit. */
  protected static final int DONE = -1;

  /** From {@link #next}: a value is due. */
  protected static final int DELIVERY = -2;

  private static final int NO_SUCCESSOR = -1;

  /** The role of each slot. */
  protected final short[] roles;

  /** The row of each slot's first output. */
  protected final int[] firstRows;

  private final boolean tables;
  private int successor = NO_SUCCESSOR;

  /** For generated subclasses. */
  protected SpecializedClassic(Plan plan, RunOptions options, Share share, Shape shape) {
    super(plan, options, share, EventSet::fitted);
    tables = plan.select().hasTables();
    roles = new short[slots.length];
    firstRows = new int[slots.length];
    for (int slot = 0; slot < slots.length; slot++) {
      roles[slot] = shape.roleOfAtomic[Nodes.number(slots[slot])];
      firstRows[slot] = plan.firstOutput(Nodes.number(slots[slot]));
    }
  }

  /**
   * Moves the clock to the next event, and returns its slot, {@link #DELIVERY} or {@link #DONE}.
   */
  protected final int next() {
    int slot = successor;
    if (slot != NO_SUCCESSOR) {
      if (events.firstTime() > now && deliveries.firstTime() > now) {
        successor = NO_SUCCESSOR;
        return slot;
      }
      endCall();
    }
    double deadline = events.firstTime();
    double arrival = deliveries.firstTime();
    if (deadline < arrival) {
      if (deadline > limit) {
        return DONE;
      }
      now = deadline;
      return tables ? selected() : events.firstSlot();
    }
    if (arrival > limit) {
      return DONE;
    }
    now = arrival;
    return DELIVERY;
  }

  /** Takes note of a deadline that an external transition has changed. */
  @Override
  protected final void reschedule(AtomicNode receiver) {
    int slot = Nodes.slot(receiver);
    if (successor == NO_SUCCESSOR && Clocks.deadline(receiver) == now) {
      successor = slot;
      return;
    }
    if (successor == slot) {
      successor = NO_SUCCESSOR;
    }
    update(receiver);
  }

  @Override
  protected final void endCall() {
    if (successor != NO_SUCCESSOR) {
      update(slots[successor]);
      successor = NO_SUCCESSOR;
    }
  }
}
