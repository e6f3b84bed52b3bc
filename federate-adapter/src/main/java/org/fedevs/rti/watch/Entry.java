package org.fedevs.rti.watch;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.fedevs.rti.FomModule;
import org.fedevs.rti.Rti;
import org.fedevs.rti.RtiException;
import org.fedevs.rti.RtiException.Kind;
import org.fedevs.rti.RtiProvider;
import org.fedevs.rti.watch.WatchedRti.Listener;
import org.fedevs.rti.watch.WatchedRti.Watch;

/** Joins a federation, with a fresh connection for each attempt. */
record Entry(RtiProvider provider, Watch watch, Listener listener, Peers peers) {
  private static final int FIRST_PAUSE_MILLIS = 100;
  private static final int LONGEST_PAUSE_MILLIS = 2000;

  Rti join(List<FomModule> toCreate, List<FomModule> toJoin) {
    listener.joining();
    long start = System.nanoTime();
    boolean mayHaveJoined = false;
    for (int pause = FIRST_PAUSE_MILLIS; ; pause = Math.min(LONGEST_PAUSE_MILLIS, 2 * pause)) {
      peers.check();
      try {
        Rti rti = attempt(toCreate, toJoin);
        listener.joined();
        return rti;
      } catch (RtiException e) {
        // After a join that failed half-way, the holder of the name may be that attempt.
        mayHaveJoined |= e.kind() == Kind.FAILED;
        if (e.kind() != Kind.NO_SUCH_FEDERATION
            && e.kind() != Kind.FAILED
            && !(e.kind() == Kind.NAME_IN_USE && mayHaveJoined)) {
          throw e.kind() == Kind.NAME_IN_USE ? new RtiException(e.kind(), explain(e), e) : e;
        }
        if (System.nanoTime() - start > TimeUnit.NANOSECONDS.convert(watch.joinTimeout())) {
          String gaveUp = "gave up joining after " + watch.joinTimeout().toSeconds() + " s: ";
          throw new RtiException(e.kind(), gaveUp + explain(e), e);
        }
        listener.retrying(explain(e));
      }
      // At random, so that two that got in each other's way do not meet again.
      sleep(ThreadLocalRandom.current().nextInt(pause));
    }
  }

  private Rti attempt(List<FomModule> toCreate, List<FomModule> toJoin) {
    Rti rti = provider.connect();
    try {
      if (watch.self().equals(watch.federates().get(0))) {
        rti.create(watch.federation(), withPulse(toCreate));
      }
      rti.join(watch.federation(), watch.self(), withPulse(toJoin));
      rti.publishInteraction(Pulse.CLASS);
      rti.subscribeInteraction(Pulse.CLASS);
      return rti;
    } catch (RtiException e) {
      Connection.leave(rti, watch.silence());
      throw e;
    }
  }

  private String explain(RtiException refusal) {
    return switch (refusal.kind()) {
      case NO_SUCH_FEDERATION ->
          "federate %s has not created the federation %s, or cannot be reached"
              .formatted(watch.federates().get(0), watch.federation());
      case NAME_IN_USE ->
          "a federate named %s has joined %s already".formatted(watch.self(), watch.federation());
      default -> String.valueOf(refusal.getMessage());
    };
  }

  private static List<FomModule> withPulse(List<FomModule> modules) {
    List<FomModule> all = new ArrayList<>(modules);
    all.add(Pulse.MODULE);
    return all;
  }

  private static void sleep(int millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RtiException(Kind.INTERRUPTED, "interrupted while waiting to join", e);
    }
  }
}
