package org.fedevs.bench.internal.baseline;

/** The paper's simulator that keeps a sorted queue and switches on the key: no call is virtual. */
final class KeyQueue extends DualCacheParts {
  private final SortedQueue queue;

  KeyQueue(Setup setup) {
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
    int key = queue.removeEarliest();
    int client = key / PARTS_PER_CLIENT;
    firings++;
    if (client == generators.length) {
      (key == precomputed.key ? precomputed : raw).fire(now);
      return;
    }
    switch (key % PARTS_PER_CLIENT) {
      case 0 -> generators[client].fire(now);
      case 1 -> processors[client].fire(now);
      case 2 -> exactSwitches[client].fire(now);
      default -> extendedSwitches[client].fire(now);
    }
  }
}
