package org.fedevs.palladio.internal.resource;

import java.util.ArrayDeque;
import java.util.Queue;
import org.fedevs.palladio.internal.engine.Engine;

/** One server, first come first served, without pre-emption. */
final class QueueStation extends Station {
  private final Queue<Job> queue = new ArrayDeque<>();

  private record Job(double time, Runnable whenServed) {}

  QueueStation(Engine engine) {
    super(engine);
  }

  @Override
  void admit(double time, Runnable whenServed) {
    queue.add(new Job(time, whenServed));
    if (++jobs == 1) {
      startNext();
    }
  }

  @Override
  void complete() {
    queue.remove().whenServed.run();
    jobs--;
    startNext();
  }

  private void startNext() {
    Job next = queue.peek();
    utilisation.set(engine.now(), next == null ? 0 : 1);
    engine.alarms().set(alarm, next == null ? Double.POSITIVE_INFINITY : engine.now() + next.time);
  }
}
