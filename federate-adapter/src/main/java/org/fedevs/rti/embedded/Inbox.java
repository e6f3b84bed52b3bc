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
 * <p>Waking a parked thread costs many rounds' worth of time, so the taker spins first. Spinning
 * only steals the core that the awaited federate needs when there are too few of them, so the spin
 * halves each time it was in vain and grows back when it pays.
 */
final class Inbox {
  private static final int MOST_SPINS = Runtime.getRuntime().availableProcessors() > 1 ? 2048 : 0;
  private static final int FEWEST_SPINS = Math.min(MOST_SPINS, 16);
  private static final int YIELDS = 4;

  private final Queue<Consumer<RtiCallbacks>> ready = new ConcurrentLinkedQueue<>();
  private volatile @Nullable Thread parked;
  private int spins = MOST_SPINS;

  void add(Consumer<RtiCallbacks> callback) {
    ready.add(callback);
    LockSupport.unpark(parked);
  }

  /** The next callback, or null if none came in time. */
  @Nullable Consumer<RtiCallbacks> take(long timeoutNanos) {
    checkInterrupt();
    Consumer<RtiCallbacks> next = ready.poll();
    if (next != null || timeoutNanos <= 0) {
      return next;
    }
    for (int i = 0; i < spins; i++) {
      Thread.onSpinWait();
      next = ready.poll();
      if (next != null) {
        spins = Math.min(MOST_SPINS, 2 * spins);
        return next;
      }
    }
    spins = Math.max(FEWEST_SPINS, spins / 2);
    for (int i = 0; i < YIELDS; i++) {
      next = yieldAndPoll();
      if (next != null) {
        return next;
      }
    }
    return park(timeoutNanos);
  }

  // Handing the core to a runnable federate is far cheaper than parking and being woken.
  @SuppressWarnings("ThreadPriorityCheck")
  private @Nullable Consumer<RtiCallbacks> yieldAndPoll() {
    Thread.yield();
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
