package org.fedevs.bench.internal.baseline;

/** The paper's simulator that keeps a sorted queue and calls each part through its base class. */
sealed class BaseClassQueue extends DualCacheParts permits KeyQueue {
  private final SortedQueue queue;

  BaseClassQueue(Setup setup) {
    super(setup);
    queue = new SortedQueue(parts.length);
    start();
  }

  @Override
  final void schedule(int key, double time) {
    queue.add(key, time);
  }

  @Override
  public final void run(double until) {
    while (queue.earliest() <= until) {
      step();
    }
  }

  private void step() {
    double now = queue.earliest();
    fire(queue.removeEarliest(), now);
    firings++;
  }

  void fire(int key, double now) {
    parts[key].fire(now);
  }
}
