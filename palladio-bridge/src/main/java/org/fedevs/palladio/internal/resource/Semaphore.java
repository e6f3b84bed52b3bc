package org.fedevs.palladio.internal.resource;

import java.util.LinkedHashSet;
import java.util.Set;
import org.fedevs.palladio.internal.engine.Engine;
import org.fedevs.palladio.internal.measure.Utilisation;

/** A passive resource of one component instance: a count, and a strictly ordered queue. */
public final class Semaphore {
  private final Engine engine;
  private final Utilisation utilisation;
  private final Set<Runnable> waiting = new LinkedHashSet<>();
  private boolean open;
  private int capacity;
  private long available;

  /** A semaphore whose capacity is still to be worked out. */
  public Semaphore(Engine engine) {
    this.engine = engine;
    utilisation = new Utilisation(engine::warmUpTime);
  }

  /** Whether the capacity has been set. */
  public boolean isOpen() {
    return open;
  }

  /** Sets the capacity, at the instance's first call. */
  public void open(int capacity) {
    if (capacity < 0) {
      throw new IllegalArgumentException(
          "a passive resource cannot have a capacity of " + capacity);
    }
    this.capacity = capacity;
    open = true;
    change(capacity);
  }

  /** Takes a unit if one is free. None is while anybody waits. */
  public boolean tryAcquire() {
    if (available == 0) {
      return false;
    }
    change(-1);
    return true;
  }

  /** Queues for a unit. */
  public void await(Runnable whenGranted) {
    waiting.add(whenGranted);
  }

  /** Leaves the queue, and tells whether the unit had still not been granted. */
  public boolean cancel(Runnable whenGranted) {
    return waiting.remove(whenGranted);
  }

  /** Adds a unit, which need not have been taken before. */
  public void release() {
    if (waiting.isEmpty()) {
      change(1);
    } else {
      Runnable first = waiting.iterator().next();
      waiting.remove(first);
      first.run();
    }
  }

  /** The fraction of the capacity that is taken. */
  public Utilisation utilisation() {
    return utilisation;
  }

  private void change(int units) {
    available += units;
    utilisation.set(engine.now(), available >= capacity ? 0 : 1 - (double) available / capacity);
  }
}
