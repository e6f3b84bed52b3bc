package org.fedevs.rti.embedded;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.fedevs.rti.RtiCallbacks;
import org.fedevs.rti.RtiException;
import org.fedevs.rti.RtiException.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The callbacks that are ready for one federate. Any thread may add; one thread takes.
 *
 * <p>Waking a parked thread can cost as much as a whole window of work, so while every federate can
 * have a core the taker polls first: for longer after a wait that more polling would have covered,
 * and for less after one that it would not. With too few cores polling would only steal the one
 * that the awaited federate needs, so the taker just yields a few times.
 */
final class Inbox {
  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final long LONGEST_POLL_NANOS = 4_000_000;
  private static final long SHORTEST_POLL_NANOS = 50_000;
  private static final int SPINS_PER_YIELD = 64;
  private static final int YIELDS = 4;

  private final Queue<Consumer<RtiCallbacks>> ready = new ConcurrentLinkedQueue<>();
  private volatile @Nullable Thread parked;
  private volatile boolean crowded;
  private long pollNanos = LONGEST_POLL_NANOS;

  void add(Consumer<RtiCallbacks> callback) {
    ready.add(callback);
    LockSupport.unpark(parked);
  }

  /** Takes note of how many federates share the cores. */
  void share(int federates) {
    crowded = federates > CORES;
  }

  /** The next callback, or null if none came in time. */
  @Nullable Consumer<RtiCallbacks> take(long timeoutNanos) {
    checkInterrupt();
    Consumer<RtiCallbacks> next = ready.poll();
    if (next != null || timeoutNanos <= 0) {
      return next;
    }
    long start = System.nanoTime();
    long patience = crowded ? 0 : Math.min(pollNanos, timeoutNanos);
    for (int yields = 0; yields < YIELDS || System.nanoTime() - start < patience; yields++) {
      next = poll(patience > 0 ? SPINS_PER_YIELD : 0);
      if (next != null) {
        return next;
      }
    }
    next = park(timeoutNanos - (System.nanoTime() - start));
    boolean soon = next != null && System.nanoTime() - start < LONGEST_POLL_NANOS;
    pollNanos = soon ? LONGEST_POLL_NANOS : Math.max(SHORTEST_POLL_NANOS, pollNanos / 2);
    return next;
  }

  // Handing the core to a runnable federate is far cheaper than parking and being woken.
  @SuppressWarnings("ThreadPriorityCheck")
  private @Nullable Consumer<RtiCallbacks> poll(int spins) {
    for (int i = 0; i < spins && ready.isEmpty(); i++) {
      Thread.onSpinWait();
    }
    if (ready.isEmpty()) {
      Thread.yield();
    }
    return ready.poll();
  }

  private @Nullable Consumer<RtiCallbacks> park(long timeoutNanos) {
    long start = System.nanoTime();
    parked = Thread.currentThread();
    try {
      while (true) {
        Consumer<RtiCallbacks> next = ready.poll();
        long left = timeoutNanos - (System.nanoTime() - start);
        if (next != null || left <= 0) {
          return next;
        }
        LockSupport.parkNanos(this, left);
        checkInterrupt();
      }
    } finally {
      parked = null;
    }
  }

  static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new RtiException(Kind.INTERRUPTED, "interrupted while waiting for the RTI");
    }
  }
}
