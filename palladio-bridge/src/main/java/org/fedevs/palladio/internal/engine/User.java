package org.fedevs.palladio.internal.engine;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.function.Consumer;
import org.fedevs.error.RunFailedException;
import org.fedevs.palladio.extension.Interpreter;
import org.fedevs.palladio.extension.Progress;
import org.fedevs.palladio.extension.Protocol;
import org.fedevs.palladio.extension.Step;
import org.jspecify.annotations.Nullable;

/**
 * A concurrent interpretation context: a stack of steps that takes the place of a thread. Running
 * it, as a {@link Runnable}, makes it due.
 */
final class User implements Runnable {
  final Engine engine;
  @Nullable StackStep top;

  private final @Nullable Runnable whenFinished;
  private boolean due;

  User(Engine engine, @Nullable Runnable whenFinished) {
    this.engine = engine;
    this.whenFinished = whenFinished;
  }

  Step begin(Protocol protocol, @Nullable Entry context, int depth) {
    StackStep first = new StackStep(this, null, protocol, context, depth);
    top = first;
    run();
    return first;
  }

  @Override
  public void run() {
    if (due || top == null) {
      throw new IllegalStateException("a user was woken that was not waiting");
    }
    due = true;
    engine.makeDue(this);
  }

  /** Interprets until the user has to wait or has finished. */
  void proceed() {
    due = false;
    StackStep step = top;
    try {
      while (step != null) {
        Stage stage = step.stage;
        Progress progress = stage == null ? Progress.END : stage.interpreter.interpret(step);
        if ((progress == Progress.NEW) == (top == step)) {
          throw new IllegalStateException(
              "an interpreter must return NEW if it has pushed a step, and only then");
        } else if (progress == Progress.NEW) {
          step.visits++;
          step = top;
        } else if (progress == Progress.IN_PROGRESS) {
          step.visits++;
          return;
        } else if (progress == Progress.DONE && stage != null && stage.next != null) {
          step.stage = stage.next;
          step.visits = 0;
          step.state = 0;
        } else {
          step = finish(step);
        }
      }
    } catch (RuntimeException mistake) {
      String cause = Objects.requireNonNullElse(mistake.getMessage(), mistake.toString());
      throw new RunFailedException(
          requireNonNull(step).element().problem(cause).toString(), mistake);
    }
    if (whenFinished != null) {
      whenFinished.run();
    }
  }

  /** Pops a step, and every one below that a watcher ends. Returns the new top. */
  private @Nullable StackStep finish(StackStep finished) {
    StackStep step = finished;
    while (true) {
      Consumer<Step> observer = step.protocol.observer;
      if (observer != null && !step.runsRest) {
        observer.accept(step);
      }
      step.stale = null;
      StackStep parent = step.parent;
      top = parent;
      if (parent == null) {
        return null;
      }
      parent.stale = step;
      if (!endedByWatcher(parent)) {
        return parent;
      }
      step = parent;
    }
  }

  private static boolean endedByWatcher(StackStep step) {
    for (Interpreter watcher : requireNonNull(step.stage).watchers) {
      Progress progress = watcher.interpret(step);
      if (progress == Progress.END) {
        return true;
      } else if (progress != Progress.DONE) {
        throw new IllegalStateException("a watcher must return DONE or END, not " + progress);
      }
    }
    return false;
  }
}
