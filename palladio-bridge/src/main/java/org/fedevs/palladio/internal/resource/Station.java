package org.fedevs.palladio.internal.resource;

import java.util.Optional;
import org.fedevs.palladio.extension.Progress;
import org.fedevs.palladio.extension.Step;
import org.fedevs.palladio.internal.engine.Engine;
import org.fedevs.palladio.internal.measure.Utilisation;

/** A resource that serves jobs for a time, under one scheduling policy. */
public abstract sealed class Station permits SharingStation, QueueStation {
  final Engine engine;
  final int alarm;
  final Utilisation utilisation;
  int jobs;
  int cores = 1;

  Station(Engine engine) {
    this.engine = engine;
    alarm = engine.alarms().add(this::complete);
    utilisation = new Utilisation(engine::warmUpTime);
  }

  /** A station by the id of its Palladio policy; empty for one that is not standard. */
  public static Optional<Station> withPolicy(String policy, Engine engine) {
    return switch (policy) {
      case "ProcessorSharing" -> Optional.of(new SharingStation(engine, false));
      case "Delay" -> Optional.of(new SharingStation(engine, true));
      case "FCFS" -> Optional.of(new QueueStation(engine));
      default -> Optional.empty();
    };
  }

  /**
   * Makes a step's user wait for its service. A time of zero or less takes no place in the queue.
   */
  public final Progress serve(Step step, double time) {
    if (time <= 0) {
      return Progress.DONE;
    } else if (!(time < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("a service time cannot be " + time);
    }
    admit(time, step.wakeUp());
    return Progress.IN_PROGRESS;
  }

  /** The jobs that wait or are served. */
  public final int jobs() {
    return jobs;
  }

  /** The number of cores. */
  public final int cores() {
    return cores;
  }

  /** Changes the number of cores. */
  public void cores(int cores) {
    this.cores = cores;
  }

  /** The busy fraction. */
  public final Utilisation utilisation() {
    return utilisation;
  }

  abstract void admit(double time, Runnable whenServed);

  /** Called by the alarm, when a job is finished. */
  abstract void complete();
}
