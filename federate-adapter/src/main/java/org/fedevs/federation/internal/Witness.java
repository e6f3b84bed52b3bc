package org.fedevs.federation.internal;

import java.util.function.IntPredicate;
import org.fedevs.internal.engine.Engine;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.tree.InputNode;
import org.fedevs.run.RunOptions;

/** Is shown all that crosses one federate's boundary, on that federate's thread. */
public interface Witness {
  /** Comes before the engine is initialised. */
  void begin(Plan plan, RunOptions options, IntPredicate owns, Engine engine, boolean lockStep);

  /** The arguments of each {@code Boundary.send}. */
  void sent(double time, int phase, int sender, InputNode input, Object value);

  /** Comes just before each {@link Engine#accept}, with its arguments. */
  void received(double time, int phase, int sender, InputNode input, Object value);

  /**
   * Comes just before each {@link Engine#inject}, with its arguments.
   *
   * @param round 0 if the events of that time are yet to run; else it grows with each advance
   */
  void injected(double time, long round, InputNode input, Object value);

  /** In lock-step, comes just before each {@link Engine#fire}. */
  void firing(int atomic);

  /** Comes last, whether or not the run succeeded, with its end time or the time it reached. */
  void end(boolean succeeded, double time);
}
