package org.fedevs.ted.internal.runtime;

import org.jspecify.annotations.Nullable;

/** The queued events and the waiting processes of a channel, or of an array of channels. */
final class Inbox {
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
      inbox.events.add(this);
    }

    void remove() {
      inbox.events.remove(this);
      if (twin != null) {
        twin.inbox.events.remove(twin);
      }
    }
  }

  /** A process's claim on this inbox, for one clause of its wait. */
  static final class Claim extends Chain.Link<Claim> {
    final Inbox inbox;
    final Task task;
    final int clause;
    final boolean filtered;
    @Nullable Claim nextOfTask;

    Claim(Inbox inbox, Task task, int clause, boolean filtered) {
      this.inbox = inbox;
      this.task = task;
      this.clause = clause;
      this.filtered = filtered;
    }
  }

  final Chain<Queued> events = new Chain<>();
  final Chain<Claim> claims = new Chain<>();

  /** The inbox of the whole array, if this is an element's. */
  final @Nullable Inbox array;

  Inbox(@Nullable Inbox array) {
    this.array = array;
  }

  void queue(Channel<?> channel, Object event, long order) {
    Queued own = new Queued(this, channel, event, order);
    if (array != null) {
      Queued shared = new Queued(array, channel, event, order);
      own.twin = shared;
      shared.twin = own;
    }
  }
}
