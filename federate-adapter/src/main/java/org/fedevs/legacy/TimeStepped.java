package org.fedevs.legacy;

/**
 * Wraps a simulator that moves in fixed steps: set inputs, step, read outputs.
 *
 * <p>Outputs are read at time 0 and at the end of every step. A value is handed to its inlet just
 * before the first step that begins at or after its arrival, so the result does not depend on who
 * goes first in an instant. Step ends are whole multiples of the step as it is written, so steps of
 * 0.05 and 0.0125, or of 1/30 and 1/60, coincide exactly for ever.
 */
public abstract non-sealed class TimeStepped extends LegacySimulator {
  /** The part of a step by which rounding may make a value late without costing it a whole step. */
  private static final double ROUNDING = 1e-9;

  private final double stepSize;
  private final Ticks ticks;
  private long tick;
  private double stepStart;

  /** A simulator whose steps have this length. */
  protected TimeStepped(double stepSize) {
    if (!(stepSize > 0 && stepSize < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("a step must be finite and above 0, but is " + stepSize);
    }
    this.stepSize = stepSize;
    ticks = new Ticks(stepSize);
  }

  /** Moves the simulator one step on from {@code time}. The step ends at {@link #now()}. */
  protected abstract void step(double time, double stepSize);

  /** Reads the simulator's outputs and sends them. */
  protected abstract void sendOutputs();

  @Override
  final void act() {
    if (tick > 0) {
      deliverUpTo(stepStart + Math.max(ROUNDING * stepSize, 4 * Math.ulp(stepStart)));
      step(stepStart, stepSize);
    }
    sendOutputs();
  }

  @Override
  final double nextDeadline(boolean running) {
    stepStart = now();
    return ticks.time(++tick);
  }

  @Override
  final boolean wakesOnInput() {
    return false;
  }
}
