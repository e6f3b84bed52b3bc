package org.fedevs.legacy;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.Semaphore;
import org.fedevs.error.RunFailedException;
import org.fedevs.internal.io.Numbers;
import org.fedevs.model.Input;
import org.jspecify.annotations.Nullable;

/**
 * Wraps a simulator that owns its main loop and just calls {@link #advanceTo}, {@link #poll} and an
 * output's {@code send}.
 *
 * <p>{@link #run()} has a thread of its own, but it and the kernel take turns, so it needs no locks
 * and the run stays deterministic. Each turn costs two thread switches.
 */
public abstract non-sealed class MainLoop extends LegacySimulator {
  private static final long MILLIS_TO_RETURN = 10_000;

  /** Unwinds a loop that goes on after the run. An error, so that few handlers catch it. */
  private static final class RunIsOver extends Error {
    private static final long serialVersionUID = 1L;
  }

  private final Map<Input<?>, Queue<Object>> mailboxes = new HashMap<>();
  private final Semaphore loopsTurn = new Semaphore(0);
  private final Semaphore kernelsTurn = new Semaphore(0);
  private @Nullable Thread thread;
  private @Nullable Throwable failure;
  private double wakeTime;
  private boolean awaitsInput;
  private boolean returned;
  private boolean toldOfEnd;
  private volatile boolean over;

  /** A simulator without ports. */
  protected MainLoop() {}

  /** The simulator's main loop, which begins at time 0. Once it returns, input is dropped. */
  protected abstract void run() throws Exception;

  /** Declares an input whose values wait for {@link #poll}. */
  protected final <T> Input<T> inlet(String name, Class<T> type) {
    Queue<Object> mailbox = new ArrayDeque<>();
    Input<T> input = inlet(name, type, mailbox::add);
    mailboxes.put(input, mailbox);
    return input;
  }

  /**
   * Waits until the simulated time is {@code time}. A value that arrives at that very time may come
   * after the return, as Select or the formalism decides.
   *
   * @return false if the run has ended instead; the loop should then return
   */
  public final boolean advanceTo(double time) {
    return pause(time, false);
  }

  /** As {@link #advanceTo}, but returns as soon as a value arrives; see {@link #time()}. */
  public final boolean awaitInput(double latest) {
    return pause(latest, true);
  }

  /** The simulated time. */
  public final double time() {
    return now();
  }

  /** Takes the oldest value that has arrived at an inlet; null if there is none. */
  @SuppressWarnings("unchecked") // Only the inlet's own handler fills its mailbox.
  public final <T> @Nullable T poll(Input<T> inlet) {
    Queue<Object> mailbox = mailboxes.get(inlet);
    if (mailbox == null) {
      throw new IllegalArgumentException(inlet + " was not declared here with inlet(name, type)");
    }
    return (T) mailbox.poll();
  }

  private boolean pause(double time, boolean untilInput) {
    if (!Thread.currentThread().equals(thread)) {
      throw new IllegalStateException("only run() may wait for the simulated time");
    } else if (toldOfEnd) {
      throw new RunIsOver();
    } else if (!over && !(time >= now())) {
      throw new RunFailedException("the simulator cannot go back to " + Numbers.format(time));
    }
    wakeTime = time;
    awaitsInput = untilInput;
    kernelsTurn.release();
    loopsTurn.acquireUninterruptibly();
    toldOfEnd = over;
    if (!toldOfEnd) {
      deliverUpTo(now());
    }
    return !toldOfEnd;
  }

  @Override
  final void act() {
    if (returned) {
      deliverUpTo(now());
      mailboxes.values().forEach(Queue::clear);
      return;
    } else if (thread == null) {
      thread = new Thread(this::loop, "fedevs-loop-" + path());
      thread.setDaemon(true);
      thread.start();
    } else {
      loopsTurn.release();
    }
    try {
      kernelsTurn.acquire();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunFailedException("interrupted while the simulator's loop ran", e);
    }
    throwFailure();
  }

  private void loop() {
    try {
      deliverUpTo(now());
      run();
    } catch (RunIsOver e) {
      // The stack is unwound, which is all that it was thrown for.
    } catch (IllegalStateException e) {
      // A loop that ignores the end goes on to send, and the kernel refuses that.
      failure = toldOfEnd ? null : e;
    } catch (Exception | Error e) {
      failure = e;
    } finally {
      returned = true;
      kernelsTurn.release();
    }
  }

  @Override
  final double nextDeadline(boolean running) {
    return running && !returned ? wakeTime : Double.POSITIVE_INFINITY;
  }

  @Override
  final boolean wakesOnInput() {
    return awaitsInput || returned;
  }

  @Override
  final void halt() {
    if (thread == null) {
      return;
    }
    over = true;
    loopsTurn.release();
    try {
      thread.join(MILLIS_TO_RETURN);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return;
    }
    if (thread.isAlive()) {
      thread.interrupt();
      throw new RunFailedException("run() did not return once advanceTo had returned false");
    }
    throwFailure();
  }

  private void throwFailure() {
    Throwable thrown = failure;
    failure = null;
    if (thrown instanceof RuntimeException unchecked) {
      throw unchecked;
    } else if (thrown instanceof Error error) {
      throw error;
    } else if (thrown != null) {
      throw new RunFailedException(thrown.toString(), thrown);
    }
  }
}
