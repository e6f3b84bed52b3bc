package org.fedevs.internal.tree;

import org.fedevs.random.RandomStream;

/** Reads and sets an atomic's times. Static, so that none of it shows in a model's subclass. */
public final class Clocks {
  private Clocks() {}

  /** The run that an atomic is part of. */
  public static Context context(AtomicNode atomic) {
    Context context = atomic.context;
    if (context == null) {
      throw new IllegalStateException(
          "time and random numbers exist only once the run starts; move this call to initialize()");
    }
    return context;
  }

  /** The time of the next internal transition. */
  public static double deadline(AtomicNode atomic) {
    return atomic.deadline;
  }

  /** Sets the time of the next internal transition. */
  public static void deadline(AtomicNode atomic, double time) {
    atomic.deadline = time;
  }

  /** The time of the last transition. */
  public static double lastTransition(AtomicNode atomic) {
    return atomic.lastTransition;
  }

  /** Counts an internal transition, and returns how many there have been in this instant. */
  public static int countInternal(AtomicNode atomic, double now) {
    int repeats = atomic.lastTransition == now ? atomic.repeats + 1 : 1;
    atomic.repeats = repeats;
    return repeats;
  }

  /** The internal transitions that an atomic has made in this instant. */
  public static int repeats(AtomicNode atomic, double now) {
    return atomic.lastTransition == now ? atomic.repeats : 0;
  }

  /** Ends an internal transition. */
  public static void endInternal(AtomicNode atomic, double now) {
    atomic.lastTransition = now;
  }

  /** Ends an external transition. */
  public static void endExternal(AtomicNode atomic, double now) {
    if (atomic.lastTransition != now) {
      atomic.lastTransition = now;
      atomic.repeats = 0;
    }
  }

  /** The atomic's own stream, made when it is first wanted. */
  public static RandomStream random(AtomicNode atomic) {
    RandomStream random = atomic.random;
    return random != null ? random : openStream(atomic);
  }

  private static RandomStream openStream(AtomicNode atomic) {
    RandomStream random = RandomStream.of(context(atomic).seed, Nodes.pathHash(atomic));
    atomic.random = random;
    return random;
  }
}
