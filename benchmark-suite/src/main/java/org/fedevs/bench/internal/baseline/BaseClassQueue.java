package org.fedevs.bench.internal.baseline;

/** The paper's simulator that keeps a sorted queue and calls each part through its base class. */
final class BaseClassQueue extends DualCacheParts {
  private final SortedQueue queue;

  BaseClassQueue(Setup setup) {
    super(setup);
    queue = new SortedQueue(parts.length);
    start();
  }

  @Override
  void schedule(int key, double time) {
    queue.add(key, time);
  }

  @Override
  public void run(double until) {
    while (queue.earliest() <= until) {
      step();
    }
  }

  private void step() {
    double now = queue.earliest();
    parts[queue.removeEarliest()].fire(now);
    firings++;
  }
}
