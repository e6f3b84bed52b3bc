package org.fedevs.ted.internal.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One process: its saved frames, what it waits for, and what ended its last wait. */
final class Task extends Chain.Link<Task> {
  /** The clause number that stands for {@code until}; the {@code on} clauses count from 0. */
  static final int CONDITION = -1;

  static final int NO_CLAUSE = -2;

  private static final long[] NO_NUMBERS = {};
  private static final Object[] NO_OBJECTS = {};

  final Body body;

  /** Where a process that starts again when it ends is declared; null for one that runs once. */
  final @Nullable String repeatsAt;

  boolean hasWaited;
  boolean waiting;
  boolean ready;
  @Nullable Task nextReady;

  /** When the wait began, among all waits and events of the entity. */
  long order;

  /** The claims of the wait end just before {@code spare}. All are used again for the next wait. */
  Inbox.@Nullable Claim claims;

  Inbox.@Nullable Claim spare;
  private Inbox.@Nullable Claim lastClaim;
  boolean hasCondition;
  double deadline = Double.POSITIVE_INFINITY;
  int timerSlot;

  /** Whether something else can end the wait before the deadline does. */
  boolean racing;

  /** Whether the process is resumed only to judge {@link #clause}, and what it then said. */
  boolean asked;

  boolean answer;
  int clause = NO_CLAUSE;
  @Nullable Object event;
  @Nullable Channel<?> active;
  boolean timedOut;

  private long[] numbers = NO_NUMBERS;
  private @Nullable Object[] objects = NO_OBJECTS;
  private int numberCount;
  private int objectCount;

  Task(Body body, @Nullable String repeatsAt) {
    this.body = body;
    this.repeatsAt = repeatsAt;
  }

  /** Whether there are frames to go back to: each holds at least its place in the code. */
  boolean suspended() {
    return numberCount > 0;
  }

  /** The next claim of the coming wait. */
  Inbox.Claim claim(int number, boolean filtered) {
    Inbox.Claim claim = spare;
    if (claim == null) {
      claim = new Inbox.Claim(this);
      if (lastClaim == null) {
        claims = claim;
      } else {
        lastClaim.nextOfTask = claim;
      }
      lastClaim = claim;
    }
    spare = claim.nextOfTask;

    claim.clause = number;
    claim.filtered = filtered;
    return claim;
  }

  void withdrawClaims() {
    for (Inbox.Claim claim = claims; claim != null; claim = claim.nextOfTask) {
      claim.withdraw();
    }
  }

  void pushNumber(long bits) {
    if (numberCount == numbers.length) {
      numbers = Arrays.copyOf(numbers, Math.max(2, 2 * numberCount));
    }
    numbers[numberCount++] = bits;
  }

  long popNumber() {
    return numbers[--numberCount];
  }

  void pushObject(@Nullable Object value) {
    if (objectCount == objects.length) {
      objects = Arrays.copyOf(objects, Math.max(2, 2 * objectCount));
    }
    objects[objectCount++] = value;
  }

  @Nullable Object popObject() {
    Object value = objects[--objectCount];
    objects[objectCount] = null;
    return value;
  }
}
