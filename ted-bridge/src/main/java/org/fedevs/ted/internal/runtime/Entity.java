package org.fedevs.ted.internal.runtime;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.fedevs.internal.io.Numbers;
import org.fedevs.internal.io.Suggestions;
import org.fedevs.model.Counter;
import org.fedevs.model.Tally;
import org.fedevs.random.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code this} is in TeD code. The methods without a dollar sign are the language's built-ins.
 */
public abstract class Entity {
  final Host host;
  private final Setup setup;

  /** The channel of the event that a process without frames is handling. */
  private @Nullable In<?> handled;

  private @Nullable Map<String, Double> totals;
  private boolean started;

  /** Joins an entity to its place in the model and to its atomic. */
  protected Entity(Setup setup, Host host) {
    this.setup = setup;
    this.host = host;
  }

  /** The simulated time. */
  public final double now() {
    return started ? host.time() : 0;
  }

  /** This entity's own stream, which depends on the seed and the path alone. */
  public final RandomStream random() {
    if (!started) {
      throw new Misuse("random() cannot be used before the run; draw in state, init or a process");
    }
    return host.stream();
  }

  /** The position in an array of subentities; 0 for an entity that is in none. */
  public final int index() {
    return setup.index();
  }

  /** The names from below the root down to here, such as {@code node[3].agent}. */
  public final String path() {
    return setup.path();
  }

  /** The number of entities from here down, this one included. */
  public final int entities() {
    return setup.entities();
  }

  /** A path, resolved against the folder of this architecture's source file. */
  public final Path file(String name) {
    return setup.file(name);
  }

  /** Whether this process's last wait was ended by its {@code for}. */
  public final boolean timedOut() {
    return host.running != null && host.running.timedOut;
  }

  /** The channel whose event ended this process's last wait; null if no event did. */
  public final @Nullable In<?> active() {
    return host.running == null ? handled : host.running.active;
  }

  /** The channels of an array that hold queued events, the one with the oldest event first. */
  public final <T> List<In<T>> active(In<T>[] channels) {
    Set<In<T>> found = new LinkedHashSet<>();
    Inbox.Queued queued = channels.length == 0 ? null : inbox(channels).oldest();
    for (; queued != null; queued = queued.next) {
      found.add(channels[queued.channel.index()]);
    }
    return List.copyOf(found);
  }

  /** Ends the run once the current instant is over. */
  public final void stop() {
    host.stopRun();
  }

  /** Writes a line with the time and the path to standard error, except in a pilot run. */
  public final void log(@Nullable Object message) {
    if (!started || !host.pilot()) {
      System.err.println(Numbers.format(now()) + " " + this + ": " + message);
    }
  }

  /** In a derived result: another result, merged over the whole model. */
  public final double total(String result) {
    if (totals == null) {
      throw new Misuse("total() is known only in a 'result derived'");
    }
    Double value = totals.get(result);
    if (value == null) {
      throw new Misuse(
          "there is no result '" + result + "'" + Suggestions.hint(result, totals.keySet()));
    }
    return value;
  }

  @Override
  public final String toString() {
    return path().isEmpty() ? "root" : path();
  }

  /** Declares subentities and mappings. */
  public abstract void $layOut(Layout layout) throws Exception;

  /** Gives the state its first values and starts the processes. */
  protected abstract void $initialize() throws Exception;

  /** The atomic, made ready to be added to a model. */
  public final Host $host() {
    host.onStart(
        () -> {
          started = true;
          $initialize();
        });
    return host;
  }

  protected final boolean $supplied(String constant) {
    return setup.supplies(constant);
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Converted to the field's type.
  protected final <T> @Nullable T $value(String constant) {
    return (T) setup.value(this, constant);
  }

  protected final void $require(boolean condition, Supplier<String> reason) {
    if (!condition) {
      throw new Misuse(reason.get());
    }
  }

  protected final <T> Channel<T> $channel(String name, Class<T> type) {
    Channel<T> channel = new Channel<>(host, name, -1, type, null);
    setup.declare(name, List.of(channel));
    return channel;
  }

  @SuppressWarnings("unchecked") // Filled with channels of that type alone.
  protected final <T> Channel<T>[] $channel(String name, Class<T> type, int size) {
    Limits.requireSize(name, size);
    Inbox shared = new Inbox(null);
    Channel<T>[] channels = (Channel<T>[]) new Channel<?>[size];
    Arrays.setAll(channels, index -> new Channel<>(host, name, index, type, shared));
    setup.declare(name, List.of(channels));
    return channels;
  }

  protected final void $stopDelay(double delay) {
    host.newStopDelay(delay);
  }

  protected final Counter $counter(String name) {
    return host.newCounter(name);
  }

  protected final Tally $tally(String name) {
    return host.newTally(name);
  }

  protected final void $result(String name, DoubleSupplier value) {
    host.newResult(name, value);
  }

  protected final ToDoubleFunction<Map<String, Double>> $derived(DoubleSupplier value) {
    return results -> {
      totals = results;
      return host.located(value);
    };
  }

  /** Starts a process; one that has a place to report starts again whenever it ends. */
  protected final void $start(Body body, @Nullable String repeatsAt) {
    host.makeReady(new Task(body, repeatsAt));
  }

  /** Lets a channel's only taker, which never waits, be called straight from the kernel. */
  protected final <T> void $shortcut(In<T> channel, Function<In<T>, Consumer<T>> handler) {
    ((Channel<T>) channel).shortcut(handler.apply(channel));
  }

  protected final <T> void $shortcut(In<T>[] channels, Function<In<T>, Consumer<T>> handler) {
    for (In<T> channel : channels) {
      $shortcut(channel, handler);
    }
  }

  /** Whether a shortcut may be taken. If others are ready first, the event goes the long way. */
  protected final boolean $enter(In<?> channel, Object event) {
    if (host.idle()) {
      return true;
    }
    host.arrive((Channel<?>) channel, event);
    return false;
  }

  /** Tells {@link #active()} the channel of a shortcut. */
  protected final void $handle(In<?> channel) {
    handled = channel;
  }

  protected final void $leave() {
    host.checkConditions();
    host.proceed();
  }

  protected final RuntimeException $failure(Throwable cause) {
    return host.failure(cause);
  }

  protected final void $for(double duration) {
    if (!(duration >= 0)) {
      throw new Misuse("cannot wait for " + duration + "; a duration must be at least 0");
    }
    waiter().deadline = host.time() + duration;
  }

  protected final void $until() {
    waiter().hasCondition = true;
  }

  /** Adds a channel to the coming wait. */
  protected final void $on(In<?> channel, int clause, boolean filtered) {
    Inbox.Claim claim = waiter().claim(clause, filtered);
    if (claim.inbox != channel) {
      move(claim, ((Channel<?>) channel).inbox());
    }
  }

  protected final void $on(In<?>[] channels, int clause, boolean filtered) {
    if (channels.length > 0) {
      move(waiter().claim(clause, filtered), inbox(channels));
    }
  }

  /** Begins to unwind, or ends rewinding; true if the process is resumed only to be asked. */
  public final boolean $suspend() {
    host.switching = !host.switching;
    return host.running().asked;
  }

  protected final int $clause() {
    return host.running().clause;
  }

  protected final void $answer(boolean accepted) {
    host.running().answer = accepted;
  }

  /** The event that a clause took or is offered, or null. The witness only lends its type. */
  @SuppressWarnings("unchecked") // The clause's channels carry that type.
  protected final <T> @Nullable T $event(int clause, @Nullable T witness) {
    Task task = host.running();
    return task.clause == clause ? (T) task.event : witness;
  }

  /** Only named in dead code, for javac to infer an event's type. */
  protected static <T> @Nullable T $witness(In<T> channel) {
    return null;
  }

  protected static <T> @Nullable T $witness(In<T>[] channels) {
    return null;
  }

  private Task waiter() {
    Task task = host.running();
    if (task.asked) {
      throw new Misuse("a filter or an 'until' condition cannot itself wait");
    }
    return task;
  }

  private static void move(Inbox.Claim claim, Inbox inbox) {
    claim.withdraw();
    claim.inbox = inbox;
  }

  private static Inbox inbox(In<?>[] channels) {
    Inbox shared = ((Channel<?>) channels[0]).inbox().array;
    if (shared == null) {
      throw new Misuse("only an array that is declared as channels can be used as a whole");
    }
    return shared;
  }
}
