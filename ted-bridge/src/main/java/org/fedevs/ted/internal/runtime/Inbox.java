package org.fedevs.ted.internal.runtime;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The claims of the processes that wait on a channel or an array of channels, and its queued
 * events.
 */
class Inbox extends Chain<Inbox.Claim> {
  /** An event that nobody has taken. In an array it stands in two inboxes, as twins. */
  static final class Queued extends Chain.Link<Queued> {
    final Channel<?> channel;
    final Object event;
    final long order;
    private final Inbox inbox;
    private @Nullable Queued twin;

    private Queued(Inbox inbox, Channel<?> channel, Object event, long order) {
      this.inbox = inbox;
      this.channel = channel;
      this.event = event;
      this.order = order;
      inbox.events().add(this);
    }

    void remove() {
      channel.host.queuedEvents--;
      inbox.events().remove(this);
      if (twin != null) {
        twin.inbox.events().remove(twin);
      }
    }
  }

  /**
   * A process's claim on an inbox, for one clause of its wait. It stays in the chain when the wait
   * ends, since the next wait tends to be the same; an event that finds it stale removes it.
   */
  static final class Claim extends Chain.Link<Claim> {
    final Task task;
    @Nullable Inbox inbox;
    boolean linked;

    /** The {@link Task#order} of the wait that this claim was last part of. */
    long order;

    int clause;
    boolean filtered;
    @Nullable Claim nextOfTask;

    Claim(Task task) {
      this.task = task;
    }

    boolean stale() {
      return !task.waiting || order != task.order;
    }

    /** Makes this the last claim of its inbox. */
    void renew() {
      order = task.order;
      if (!linked || next != null) {
        withdraw();
        requireNonNull(inbox).add(this);
        linked = true;
      }
    }

    void withdraw() {
      if (linked) {
        requireNonNull(inbox).remove(this);
        linked = false;
      }
    }
  }

  private @Nullable Chain<Queued> events;

  /** The inbox of the whole array, if this is an element's. */
  final @Nullable Inbox array;

  Inbox(@Nullable Inbox array) {
    this.array = array;
  }

  final @Nullable Queued oldest() {
    return events == null ? null : events.first;
  }

  final Chain<Queued> events() {
    if (events == null) {
      events = new Chain<>();
    }
    return events;
  }

  final void queue(Channel<?> channel, Object event, long order) {
    channel.host.queuedEvents++;
    Queued own = new Queued(this, channel, event, order);
    if (array != null) {
      Queued shared = new Queued(array, channel, event, order);
      own.twin = shared;
      shared.twin = own;
    }
  }
}
