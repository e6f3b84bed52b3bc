package org.fedevs.internal.schedulers;

import java.util.function.IntFunction;
import org.fedevs.internal.engine.Engine;
import org.fedevs.internal.engine.FlatClassic;
import org.fedevs.internal.engine.FlatParallel;
import org.fedevs.internal.engine.Share;
import org.fedevs.internal.events.EventSet;
import org.fedevs.internal.generic.GenericClassic;
import org.fedevs.internal.generic.GenericParallel;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.specialized.Specializer;
import org.fedevs.run.RunOptions;

/** The one place that knows all schedulers. */
public final class Engines {
  private Engines() {}

  /** An engine for a share of a plan's atomics, still to be initialised. */
  public static Engine create(Plan plan, RunOptions options, Share share) {
    return switch (options.scheduler()) {
      case GENERIC ->
          plan.parallel()
              ? new GenericParallel(plan, options, share)
              : new GenericClassic(plan, options, share);
      case QUEUE -> flat(plan, options, share, EventSet::heap);
      case SCAN -> flat(plan, options, share, EventSet::scan);
      case SPECIALIZED -> Specializer.create(plan, options, share);
    };
  }

  private static Engine flat(
      Plan plan, RunOptions options, Share share, IntFunction<EventSet> eventSet) {
    return plan.parallel()
        ? new FlatParallel(plan, options, share, eventSet)
        : new FlatClassic(plan, options, share, eventSet);
  }
}
