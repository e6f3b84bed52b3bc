package org.fedevs.palladio.internal.engine;

import static java.util.Objects.requireNonNull;

import org.fedevs.palladio.expression.Variables;
import org.fedevs.palladio.extension.Element;
import org.fedevs.palladio.extension.Key;
import org.fedevs.palladio.extension.Progress;
import org.fedevs.palladio.extension.Protocol;
import org.fedevs.palladio.extension.Step;
import org.fedevs.random.RandomStream;
import org.jspecify.annotations.Nullable;

/** A step on a user's stack. It is kept small: a waiting user holds about seven. */
final class StackStep implements Step {
  private static final int DEEPEST = 10_000;

  final User user;
  final @Nullable StackStep parent;
  final StagedProtocol protocol;
  @Nullable Stage stage;
  @Nullable StackStep stale;
  int visits;
  int state;
  boolean runsRest;

  private final double startTime;
  private final short depth;
  private @Nullable Entry context;

  StackStep(
      User user,
      @Nullable StackStep parent,
      Protocol protocol,
      @Nullable Entry context,
      int depth) {
    if (depth > DEEPEST) {
      throw new IllegalStateException(
          "steps nest deeper than the limit of " + DEEPEST + "; a recursion may lack an end");
    }
    this.user = user;
    this.parent = parent;
    this.protocol = (StagedProtocol) protocol;
    this.context = context;
    this.depth = (short) depth;
    stage = this.protocol.first;
    startTime = user.engine.now();
  }

  @Override
  public Element element() {
    return protocol.element();
  }

  @Override
  public double now() {
    return user.engine.now();
  }

  @Override
  public double startTime() {
    return startTime;
  }

  @Override
  public RandomStream random() {
    return user.engine.random();
  }

  @Override
  public Variables variables() {
    Frame frame = find(Frame.KEY);
    return frame == null ? Variables.NONE : frame.variables();
  }

  @Override
  public int visits() {
    return visits;
  }

  @Override
  public int state() {
    return state;
  }

  @Override
  public void state(int state) {
    this.state = state;
  }

  @Override
  @SuppressWarnings("unchecked") // put ties each value to its key's type.
  public <T> @Nullable T find(Key<T> key) {
    for (Entry entry = context; entry != null; entry = entry.next()) {
      if (entry.key() == key) {
        return (T) entry.value();
      }
    }
    return null;
  }

  @Override
  public <T> T get(Key<T> key) {
    T value = find(key);
    if (value == null) {
      throw new IllegalStateException("the context has no entry '" + key + "' here");
    }
    return value;
  }

  @Override
  public <T> void put(Key<T> key, T value) {
    context = new Entry(key, value, without(key, context));
  }

  @Override
  public void remove(Key<?> key) {
    context = new Entry(key, null, without(key, context));
  }

  /** Drops this step's own entry for a key, so that setting it in a loop takes no more memory. */
  @SuppressWarnings("ReferenceEquality") // It looks for the very entry where the parent's begin.
  private @Nullable Entry without(Key<?> key, @Nullable Entry entries) {
    if (entries == null || (parent != null && entries == parent.context)) {
      return entries;
    } else if (entries.key() == key) {
      return entries.next();
    }
    Entry rest = without(key, entries.next());
    return rest == entries.next() ? entries : new Entry(entries.key(), entries.value(), rest);
  }

  @Override
  public StackStep push(Protocol pushed) {
    stale = null;
    StackStep child = new StackStep(user, this, pushed, context, depth + 1);
    user.top = child;
    return child;
  }

  @Override
  public Step pushRest() {
    StackStep rest = push(protocol);
    rest.stage = requireNonNull(stage).next;
    rest.runsRest = true;
    return rest;
  }

  @Override
  public Step finished() {
    if (stale == null) {
      throw new IllegalStateException("no step has finished on this one");
    }
    return stale;
  }

  @Override
  public Step fork(Protocol forked, Runnable whenFinished) {
    return new User(user.engine, whenFinished).begin(forked, context, depth + 1);
  }

  @Override
  public Progress waitFor(double duration) {
    if (!(duration >= 0)) {
      throw new IllegalArgumentException("a wait cannot last " + duration);
    }
    user.engine.after(duration, user);
    return Progress.IN_PROGRESS;
  }

  @Override
  public Runnable wakeUp() {
    return user;
  }
}
