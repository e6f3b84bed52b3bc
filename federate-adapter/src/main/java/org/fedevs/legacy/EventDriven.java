package org.fedevs.legacy;

import org.fedevs.error.RunFailedException;
import org.fedevs.internal.io.Numbers;

/**
 * Wraps a simulator that has an event list: next event time, inject, advance to.
 *
 * <p>When values arrive, the simulator is advanced to their time, the inlets' handlers inject them,
 * and it is advanced to the same time again, for the events that they caused. Both {@link
 * #advanceTo} and the handlers may send.
 */
public abstract non-sealed class EventDriven extends LegacySimulator {
  /** A simulator without ports. */
  protected EventDriven() {}

  /** The time of the next event, never before the present; infinite if there is none. */
  protected abstract double nextEventTime();

  /**
   * Runs the events that are due at {@code time} and sends their outputs. The time is never past
   * {@link #nextEventTime()}.
   */
  protected abstract void advanceTo(double time);

  /** Set by the conformance check, to stop the simulator between its events too. */
  private boolean probing;

  private boolean atProbe;

  @Override
  final void act() {
    advanceTo(now());
    if (hasInput()) {
      deliverUpTo(now());
      advanceTo(now());
    }
  }

  @Override
  final double nextDeadline(boolean running) {
    if (!running) {
      return Double.POSITIVE_INFINITY;
    }
    double next = nextEventTime();
    if (!(next >= now())) {
      throw new RunFailedException(
          "the simulator's next event time is %s, which is %s; with no event it must be infinite"
              .formatted(Numbers.format(next), Double.isNaN(next) ? "no time" : "in the past"));
    }
    return probing ? probeBefore(next) : next;
  }

  @Override
  final boolean wakesOnInput() {
    atProbe = false;
    return true;
  }

  final void probeBetweenEvents() {
    probing = true;
  }

  /** Every other deadline falls just short of the announced event, where nothing may happen. */
  private double probeBefore(double next) {
    atProbe = !atProbe && next > now() && now() < until();
    return atProbe ? now() + 0.999 * (Math.min(next, until()) - now()) : next;
  }
}
