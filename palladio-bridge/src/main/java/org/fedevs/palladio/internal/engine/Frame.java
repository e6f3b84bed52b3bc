package org.fedevs.palladio.internal.engine;

import org.fedevs.palladio.expression.Variables;
import org.fedevs.palladio.extension.Key;

/** The variables of one call, and the result that it hands back. */
public final class Frame {
  /** The frame of the running behaviour. */
  public static final Key<Frame> KEY = new Key<>("variables");

  private final Frame call;
  private Variables variables;
  private Variables result = Variables.NONE;

  /** The frame of a new call. */
  public Frame(Variables variables) {
    this.variables = variables;
    call = this;
  }

  /** A scope inside a call, which has its own variables but adds to the call's result. */
  public Frame(Variables variables, Frame outer) {
    this.variables = variables;
    call = outer.call;
  }

  /** The variables in scope. */
  public Variables variables() {
    return variables;
  }

  /** Replaces the variables in scope. */
  public void variables(Variables variables) {
    this.variables = variables;
  }

  /** What the call has set so far. */
  public Variables result() {
    return call.result;
  }

  /** Replaces the call's result. */
  public void result(Variables result) {
    call.result = result;
  }
}
