package org.fedevs.bench.internal.baseline;

/**
 * The paper's simulator that keeps a sorted queue and switches on the key: no part is called
 * through its base class.
 */
final class KeyQueue extends BaseClassQueue {
  KeyQueue(Setup setup) {
    super(setup);
  }

  @Override
  void fire(int key, double now) {
    int client = key / PARTS_PER_CLIENT;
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
