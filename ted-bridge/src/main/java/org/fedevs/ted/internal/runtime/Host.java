package org.fedevs.ted.internal.runtime;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.fedevs.model.Atomic;
import org.fedevs.model.Counter;
import org.fedevs.model.Input;
import org.fedevs.model.Output;
import org.fedevs.model.Tally;
import org.fedevs.random.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * The atomic that runs one entity's processes. Each architecture has a subclass of its own, so that
 * the specialised scheduler tells them apart.
 *
 * <p>Processes whose time has come run inside the output function, which the kernel calls exactly
 * once before each internal transition. What they send thus leaves at once, and a timed send costs
 * one transition, as in a hand-written atomic. What is sent in an external transition is held back
 * until an internal one in the same instant.
 */
public abstract class Host extends Atomic {
  /** An event that waits for the output function. */
  private static final class Held<T> {
    final Output<T> port;
    final T event;
    final double delay;
    final int address;
    @Nullable Held<?> next;

    Held(Output<T> port, T event, double delay, int address) {
      this.port = port;
      this.event = event;
      this.delay = delay;
      this.address = address;
    }

    void release() {
      emit(port, event, delay, address);
    }
  }

  final Processes processes = new Processes(this);
  private final Origins origins;
  private @Nullable Body start;
  private @Nullable Held<?> firstHeld;
  private @Nullable Held<?> lastHeld;
  private boolean inOutput;
  private boolean sent;

  /** Takes the way back from generated lines to TeD source. */
  protected Host(Origins origins) {
    this.origins = origins;
  }

  /**
   * Declares an input whose events leave again through an output, for a mapping straight through.
   */
  public final <T> Input<T> relay(String name, Class<T> type, Output<T> exit) {
    return input(
        name,
        type,
        event -> {
          send(exit, event, Channel.NO_DELAY, Channel.NO_ADDRESS);
          reschedule();
        });
  }

  /**
   * Ends the run. Only an architecture that names {@code stop} overrides this, because federates
   * must keep in step with every atomic whose class can stop.
   */
  protected void stopRun() {
    throw new Misuse("stop() must be called by the architecture's own code");
  }

  /** Declares an output. */
  public final <T> Output<T> newOutput(String name, Class<T> type) {
    return output(name, type);
  }

  /** Declares an input. */
  public final <T> Input<T> newInput(String name, Class<T> type, Consumer<T> handler) {
    return input(name, type, handler);
  }

  @Override
  protected final void initialize() {
    try {
      requireNonNull(start).run();
      start = null;
      processes.runReady();
    } catch (Exception | AssertionError | StackOverflowError | LinkageError e) {
      throw failure(e);
    }
    reschedule();
  }

  @Override
  protected final void output() {
    Held<?> held = firstHeld;
    sent = held != null;
    firstHeld = null;
    lastHeld = null;
    for (; held != null; held = held.next) {
      held.release();
    }
    if (!processes.idle() || processes.nextTime() <= now()) {
      inOutput = true;
      try {
        processes.runDue(now());
      } catch (Exception | AssertionError | StackOverflowError | LinkageError e) {
        throw failure(e);
      }
      inOutput = false;
    }
  }

  @Override
  protected final void internal() {
    reschedule();
  }

  final void onStart(Body code) {
    start = code;
  }

  /** An event from outside the atomic. */
  final void arrive(Channel<?> channel, Object event) {
    processes.offer(channel, event);
    proceed();
  }

  /** Ends an external transition: runs whoever has become ready, and sets the deadline. */
  final void proceed() {
    if (!processes.idle()) {
      try {
        processes.runReady();
      } catch (Exception | AssertionError | StackOverflowError | LinkageError e) {
        throw failure(e);
      }
    }
    reschedule();
  }

  final <T> void send(Output<T> port, T event, double delay, int address) {
    if (inOutput) {
      sent = true;
      emit(port, event, delay, address);
      return;
    }
    Held<T> held = new Held<>(port, event, delay, address);
    if (lastHeld == null) {
      firstHeld = held;
    } else {
      lastHeld.next = held;
    }
    lastHeld = held;
  }

  final boolean hasSent() {
    return sent;
  }

  final RuntimeException failure(Throwable cause) {
    return cause instanceof ProcessFailure located
        ? located
        : new ProcessFailure(origins.explain(cause), cause);
  }

  final double time() {
    return now();
  }

  final RandomStream stream() {
    return random();
  }

  final void newStopDelay(double delay) {
    stopDelay(delay);
  }

  final boolean pilot() {
    return isPilotRun();
  }

  final Counter newCounter(String name) {
    return counter(name);
  }

  final Tally newTally(String name) {
    return tally(name);
  }

  final void newResult(String name, DoubleSupplier value) {
    result(name, () -> located(value));
  }

  final double located(DoubleSupplier value) {
    try {
      return value.getAsDouble();
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      throw failure(e);
    }
  }

  private void reschedule() {
    holdUntil(firstHeld == null && processes.idle() ? processes.nextTime() : now());
  }

  private static <T> void emit(Output<T> port, T event, double delay, int address) {
    if (address == Channel.NO_ADDRESS) {
      if (delay < 0) {
        port.send(event);
      } else {
        port.sendAfter(delay, event);
      }
    } else if (delay < 0) {
      port.sendTo(address, event);
    } else {
      port.sendToAfter(address, delay, event);
    }
  }
}
