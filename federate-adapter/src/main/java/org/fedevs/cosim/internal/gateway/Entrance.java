package org.fedevs.cosim.internal.gateway;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.fedevs.cosim.internal.binding.Settings;
import org.fedevs.rti.FomModule;
import org.fedevs.rti.Rti;
import org.fedevs.rti.RtiException;
import org.fedevs.rti.RtiException.Kind;
import org.fedevs.rti.RtiProvider;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Joins a federation that may or may not exist yet. An RTI without a central component takes a slow
 * answer for none, and would create the federation a second time. So this listens before it
 * creates, and makes each attempt on a fresh connection.
 */
record Entrance(RtiProvider provider, Settings settings, FomModule fom) {
  private static final Logger LOG = LoggerFactory.getLogger(Entrance.class);
  private static final Duration LISTEN = Duration.ofSeconds(4);
  private static final int JOINS_BEFORE_CREATING = 3;
  private static final int MOST_FAILURES = 4;

  /** Returns a joined connection. {@code first} says that nobody else can have created it. */
  Rti enter(boolean first, Runnable stillWaiting) {
    long start = System.nanoTime();
    List<FomModule> modules = List.of(fom);
    int failures = 0;
    for (int attempt = 0; ; attempt++) {
      boolean heard = !first && provider.overhear(settings.federation(), new byte[0], LISTEN);
      try {
        return attempt(settings.create() && (!heard || attempt >= JOINS_BEFORE_CREATING), modules);
      } catch (RtiException e) {
        if (e.kind() == Kind.BAD_FOM && !modules.isEmpty()) {
          LOG.warn("Joining with the federation's own FOM, since {}", e.getMessage());
          modules = List.of();
        } else if (e.kind() == Kind.FAILED
            ? ++failures == MOST_FAILURES
            : e.kind() != Kind.NO_SUCH_FEDERATION) {
          throw e;
        } else if (attempt >= JOINS_BEFORE_CREATING) {
          Membership.checkDeadline(
              settings,
              start,
              () -> "nobody created the federation '" + settings.federation() + "'");
          LockSupport.parkNanos(Membership.POLL_NANOS);
        }
      }
      if (Thread.currentThread().isInterrupted()) {
        throw new RtiException(Kind.INTERRUPTED, "interrupted while waiting to join");
      }
      stillWaiting.run();
    }
  }

  private Rti attempt(boolean create, List<FomModule> modules) {
    Rti rti = provider.connect();
    try {
      boolean created = create && rti.create(settings.federation(), List.of(fom));
      rti.join(settings.federation(), settings.federate(), created ? List.of() : modules);
      return rti;
    } catch (RtiException e) {
      try (rti) {
        throw e;
      }
    }
  }
}
