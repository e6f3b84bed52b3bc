package org.fedevs.ted.internal.runtime;

import static java.util.Objects.requireNonNull;

import org.fedevs.error.Problem;
import org.fedevs.model.Atomic;
import org.jspecify.annotations.Nullable;

/**
 * Runs the processes of one entity, one at a time, and decides whose wait ends.
 *
 * <p>A process waits by returning from all its methods, which save their local variables on the way
 * out (see {@link Frames}), and goes on by calling them again. Filters and conditions read those
 * variables, so they are judged by the process itself: it is resumed just far enough to answer, and
 * then waits again.
 *
 * <p>This is the atomic's base class and not a part of it, because each further object that a
 * transition touches costs a cache miss in a large model.
 */
abstract class Processes extends Atomic {
  /** Steps per transition. Past it the kernel gets a turn, and so can see a zero-time loop. */
  private static final int STEPS = 32;

  /** The process with the earliest deadline. Most entities have no second one, and need no heap. */
  private @Nullable Task earliest;

  private double nextTime = Double.POSITIVE_INFINITY;
  private @Nullable Timers later;
  private @Nullable Chain<Task> conditions;
  private @Nullable Task firstReady;
  private @Nullable Task lastReady;
  private long order;

  @Nullable Task running;
  boolean switching;

  /** In all channels together; mostly none, and then a wait need not look at any. */
  int queuedEvents;

  /** Whether the current output function has sent anything. */
  abstract boolean hasSent();

  /** What a model's own exception is thrown as. */
  abstract RuntimeException failure(Throwable cause);

  @SuppressWarnings("NullAway") // Only a process's own code asks, and this is the hottest path.
  Task running() {
    return running;
  }

  boolean idle() {
    return firstReady == null;
  }

  double nextTime() {
    return nextTime;
  }

  void makeReady(Task task) {
    if (!task.ready) {
      task.ready = true;
      if (lastReady == null) {
        firstReady = task;
      } else {
        lastReady.nextReady = task;
      }
      lastReady = task;
    }
  }

  /** Runs the ready processes, and those that they make ready. */
  void runReady() throws Exception {
    int steps = 0;
    while (firstReady != null && steps++ < STEPS) {
      step(firstReady);
    }
  }

  /** Ends the waits whose time has come, and runs their processes. */
  void runDue(double now) throws Exception {
    while (nextTime <= now && !requireNonNull(earliest).racing) {
      timeOut(earliest);
    }
    for (int steps = 0; steps < STEPS; steps++) {
      if (firstReady == null) {
        // What was just sent may be answered in this instant, and that answer beats a time-out.
        if (nextTime > now || hasSent()) {
          return;
        }
        timeOut(requireNonNull(earliest));
      }
      step(requireNonNull(firstReady));
    }
  }

  /** As {@link #offer}, but later if the delay is positive. */
  void offerAfter(double delay, Channel<?> channel, Object event) {
    if (delay > 0) {
      Task courier = new Task(() -> offer(channel, event), null);
      courier.deadline = now() + delay;
      courier.order = order++;
      schedule(courier);
    } else {
      offer(channel, event);
    }
  }

  /** Gives an event to the longest waiting process that accepts it, or else queues it. */
  void offer(Channel<?> channel, Object event) {
    Inbox inbox = channel.inbox();
    Inbox.Claim own = inbox.first;
    Inbox.Claim shared = inbox.array == null ? null : inbox.array.first;
    while (own != null || shared != null) {
      Inbox.Claim claim;
      if (own != null && (shared == null || precedes(own, shared))) {
        claim = own;
        own = own.next;
      } else {
        claim = requireNonNull(shared);
        shared = claim.next;
      }
      if (claim.stale()) {
        claim.withdraw();
      } else if (accepts(claim, channel, event)) {
        endWait(claim.task, claim.clause, channel, event);
        makeReady(claim.task);
        return;
      }
    }
    inbox.queue(channel, event, order++);
  }

  /** Makes ready each process whose {@code until} now holds. */
  void checkConditions() {
    if (conditions != null) {
      for (Task task = conditions.first; task != null; task = task.next) {
        if (!task.ready && ask(task, Task.CONDITION)) {
          makeReady(task);
        }
      }
    }
  }

  private void step(Task task) throws Exception {
    firstReady = task.nextReady;
    if (firstReady == null) {
      lastReady = null;
    }
    task.nextReady = null;
    task.ready = false;
    if (task.waiting) {
      // Its condition held, but a process that ran since may have undone that.
      if (!ask(task, Task.CONDITION)) {
        return;
      }
      endWait(task, Task.CONDITION, null, null);
    }
    running = task;
    switching = task.suspended();
    task.body.run();
    while (!switching && task.repeatsAt != null) {
      if (!task.hasWaited) {
        throw new ProcessFailure(
            new Problem(
                task.repeatsAt,
                "this process ended without having waited, so it would start again for ever; to"
                    + " run it once, give it () and start it in init"));
      }
      task.hasWaited = false;
      task.body.run();
    }
    running = null;
    if (switching) {
      switching = false;
      beginWait(task);
    } else {
      task.withdrawClaims();
    }
    checkConditions();
  }

  private void beginWait(Task task) {
    task.hasWaited = true;
    task.waiting = true;
    task.order = order++;
    task.racing = task.claims != task.spare || task.hasCondition;
    if (task.deadline < Double.POSITIVE_INFINITY) {
      schedule(task);
    }
    if (task.hasCondition) {
      conditions = conditions == null ? new Chain<>() : conditions;
      conditions.add(task);
    }
    for (Inbox.Claim claim = task.claims;
        claim != null && claim != task.spare;
        claim = claim.nextOfTask) {
      claim.renew();
    }
    if (queuedEvents > 0) {
      takeQueued(task);
    }
  }

  /**
   * Ends a wait that has just begun with the oldest queued event that it accepts, if there is one.
   */
  private void takeQueued(Task task) {
    Inbox.Queued oldest = null;
    int clause = Task.NO_CLAUSE;
    for (Inbox.Claim claim = task.claims;
        claim != null && claim != task.spare;
        claim = claim.nextOfTask) {
      Inbox.Queued queued = requireNonNull(claim.inbox).oldest();
      for (;
          queued != null && (oldest == null || queued.order < oldest.order);
          queued = queued.next) {
        if (accepts(claim, queued.channel, queued.event)) {
          oldest = queued;
          clause = claim.clause;
        }
      }
    }
    if (oldest != null) {
      oldest.remove();
      endWait(task, clause, oldest.channel, oldest.event);
      makeReady(task);
    }
  }

  private void schedule(Task task) {
    Task first = earliest;
    if (first == null || Timers.precedes(task, first)) {
      earliest = task;
      nextTime = task.deadline;
    }
    if (first != null) {
      later = later == null ? new Timers() : later;
      later.add(earliest == task ? first : task);
    }
  }

  private void unschedule(Task task) {
    if (task == earliest) {
      earliest = later == null ? null : later.poll();
      nextTime = earliest == null ? Double.POSITIVE_INFINITY : earliest.deadline;
    } else {
      requireNonNull(later).remove(task);
    }
  }

  private void timeOut(Task task) {
    endWait(task, Task.NO_CLAUSE, null, null);
    task.timedOut = true;
    makeReady(task);
  }

  private void endWait(
      Task task, int clause, @Nullable Channel<?> channel, @Nullable Object event) {

    if (task.deadline < Double.POSITIVE_INFINITY) {
      unschedule(task);
    }
    if (task.hasCondition) {
      requireNonNull(conditions).remove(task);
    }
    task.spare = task.claims;
    task.hasCondition = false;
    task.deadline = Double.POSITIVE_INFINITY;
    task.waiting = false;
    task.timedOut = false;
    task.clause = clause;
    task.active = channel;
    task.event = event;
  }

  private static boolean precedes(Inbox.Claim one, Inbox.Claim other) {
    return one.order == other.order ? one.clause < other.clause : one.order < other.order;
  }

  private boolean accepts(Inbox.Claim claim, Channel<?> channel, Object event) {
    if (!claim.filtered) {
      return true;
    }
    claim.task.active = channel;
    claim.task.event = event;
    return ask(claim.task, claim.clause);
  }

  /** Has a waiting process judge one of its filters, or its condition. */
  private boolean ask(Task task, int clause) {
    Task interrupted = running;
    running = task;
    switching = true;
    task.asked = true;
    task.clause = clause;
    try {
      task.body.run();
    } catch (Exception e) {
      throw failure(e);
    }
    task.asked = false;
    switching = false;
    running = interrupted;
    return task.answer;
  }
}
