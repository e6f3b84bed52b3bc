package org.fedevs.federation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.fedevs.error.RunFailedException;
import org.jspecify.annotations.Nullable;

/**
 * Runs federates on a thread each, and ends them all when one fails. The first failure to be raised
 * is the cause of all others, so that is the one reported.
 */
final class Threads {
  /** A federate's work. It raises a failure as soon as it is known, before it cleans up. */
  interface Work {
    void run(int federate, Consumer<Throwable> alarm);
  }

  /** After a failure: the time to end unprompted, and then the time to obey an interrupt. */
  private static final long GRACE_MILLIS = 200;

  private static final long PATIENCE_MILLIS = 3000;

  private final List<Thread> threads = new ArrayList<>();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final CountDownLatch settled = new CountDownLatch(1);
  private final CountDownLatch ended;

  private Threads(int count) {
    ended = new CountDownLatch(count);
  }

  static void run(List<String> names, Work work) {
    Threads all = new Threads(names.size());
    try {
      for (int federate = 0; federate < names.size(); federate++) {
        all.start(names.get(federate), federate, work);
      }
    } catch (OutOfMemoryError e) {
      all.raise(new RunFailedException("cannot start a thread for each federate", e));
    }
    all.await();
  }

  private void start(String name, int federate, Work work) {
    Runnable task =
        () -> {
          try {
            work.run(federate, this::raise);
          } catch (RuntimeException | Error e) {
            raise(e);
          } finally {
            ended.countDown();
            if (ended.getCount() == 0) {
              settled.countDown();
            }
          }
        };
    Thread thread = new Thread(task, "fedevs-" + name);
    // A model that loops for ever must not keep the process alive after the run has failed.
    thread.setDaemon(true);
    threads.add(thread);
    thread.start();
  }

  private void raise(Throwable cause) {
    failure.compareAndSet(null, cause);
    settled.countDown();
  }

  private void await() {
    boolean interrupted = false;
    try {
      settled.await();
      ended.await(GRACE_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      interrupted = true;
      raise(new RunFailedException("the run was interrupted", e));
    }
    if (ended.getCount() > 0) {
      threads.forEach(Thread::interrupt);
      try {
        ended.await(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    Throwable cause = failure.get();
    if (cause instanceof Error error) {
      throw error;
    } else if (cause != null) {
      throw (RuntimeException) cause;
    }
  }
}
