package org.fedevs.federation;

import org.fedevs.error.BadInputException;
import org.fedevs.error.RunFailedException;
import org.fedevs.federation.internal.partition.Loads;
import org.fedevs.internal.engine.Engine;
import org.fedevs.internal.engine.Share;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.schedulers.Engines;
import org.fedevs.model.Coupled;
import org.fedevs.run.RunOptions;
import org.fedevs.run.Scheduler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A short run that counts each atomic's transitions. Its length is a number of transitions and its
 * scheduler is fixed, so its counts depend on the model and the seed alone.
 */
final class Pilot {
  private static final Logger LOG = LoggerFactory.getLogger(Pilot.class);
  private static final long TRANSITIONS_PER_ATOMIC = 150;
  private static final long MOST_TRANSITIONS = 3_000_000;

  private Pilot() {}

  /** Uses up {@code fresh}, which must be another tree of the planned model. */
  static Loads loads(Plan planned, Coupled fresh, long seed) {
    Plan plan = fresh == planned.root() ? planned : Plan.of(fresh);
    if (plan == planned || plan.size() != planned.size()) {
      throw new BadInputException(
          planned.root().name(), "the partition auto needs a fresh tree of the same model");
    }
    RunOptions options = RunOptions.defaults().withScheduler(Scheduler.QUEUE).withSeed(seed);
    Engine engine = Engines.create(plan, options, Share.whole().asPilot());
    try {
      engine.initialize();
      engine.runBefore(
          Double.POSITIVE_INFINITY,
          Math.min(MOST_TRANSITIONS, TRANSITIONS_PER_ATOMIC * plan.size()));
    } catch (RunFailedException e) {
      if (Thread.currentThread().isInterrupted()) {
        throw e;
      }
      // The real run may end sooner. If it does not, it reports the failure with its federate.
      LOG.debug("the pilot run ended early", e);
    } finally {
      engine.dispose();
    }
    return new Loads(engine.transitionsByAtomic(), engine.now());
  }
}
