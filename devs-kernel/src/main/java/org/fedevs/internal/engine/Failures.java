package org.fedevs.internal.engine;

import java.util.Arrays;
import java.util.List;
import org.fedevs.error.BadInputException;
import org.fedevs.error.RunFailedException;
import org.fedevs.internal.io.Numbers;
import org.fedevs.internal.plan.Listing;
import org.fedevs.internal.tree.AtomicNode;
import org.fedevs.internal.tree.Clocks;

/** Words the errors of a run, each with a place and a simulated time. */
final class Failures {
  private Failures() {}

  /** Makes sure that an error names where and when it happened. */
  static RuntimeException located(String place, double time, Throwable cause) {
    if (cause instanceof Located || cause instanceof BadInputException) {
      return (RuntimeException) cause;
    }
    String message = cause.getMessage();
    boolean explained =
        cause instanceof RunFailedException
            || cause.getClass() == IllegalArgumentException.class
            || cause.getClass() == IllegalStateException.class;
    return new Located(
        place
            + " failed at time "
            + Numbers.format(time)
            + ": "
            + (explained && message != null ? message : cause.toString()),
        cause);
  }

  static RuntimeException interrupted(double time) {
    return new Located(
        "the run was interrupted at time " + Numbers.format(time), new InterruptedException());
  }

  static RuntimeException lostDelay(double time, double delay) {
    return new IllegalArgumentException(
        "a delay of "
            + delay
            + (time + delay == time ? " is too small" : " is too large")
            + " to add to the time; choose another unit of time");
  }

  /** Names the atomics that have gone round about as often as the one that hit the limit. */
  static RuntimeException zeroTimeLoop(AtomicNode[] atomics, double time, int limit) {
    int often = Math.max(2, limit / 100);
    List<AtomicNode> members =
        Arrays.stream(atomics).filter(atomic -> Clocks.repeats(atomic, time) >= often).toList();
    return new IllegalStateException(
        "a zero-time loop: it made more than "
            + limit
            + " internal transitions in one instant; the loop's members are "
            + Listing.of(members, AtomicNode::path)
            + ". Let time pass in the loop, or raise the loop limit");
  }

  private static final class Located extends RunFailedException {
    private static final long serialVersionUID = 1L;

    Located(String message, Throwable cause) {
      super(message, cause);
    }
  }
}
