package org.fedevs.palladio.internal.resource;

import org.fedevs.palladio.internal.engine.Engine;
import org.fedevs.palladio.internal.engine.TimeHeap;

/**
 * Processor sharing, or with unlimited cores a pure delay.
 *
 * <p>All jobs advance at one speed, so one number, the service that each has had since the station
 * was last idle, stands for all of them. A job leaves when that reaches a mark which was fixed on
 * arrival. An arrival or departure thus costs O(log n), however overloaded the station is.
 */
final class SharingStation extends Station {
  private static final double LEAST_SHARED_TIME = 1e-9;

  private final TimeHeap marks = new TimeHeap();
  private final boolean unlimited;
  private double served;
  private double servedAt;
  private double slowdown = 1;

  SharingStation(Engine engine, boolean unlimited) {
    super(engine);
    this.unlimited = unlimited;
  }

  @Override
  void admit(double time, Runnable whenServed) {
    catchUp();
    marks.add(served + (unlimited ? time : Math.max(time, LEAST_SHARED_TIME)), whenServed);
    jobs++;
    replan();
  }

  @Override
  void complete() {
    // Taking the mark itself keeps rounding from leaving a job a hair short of it.
    served = marks.earliest();
    servedAt = engine.now();
    do {
      marks.remove().run();
    } while (--jobs > 0 && marks.earliest() <= served);
    replan();
  }

  @Override
  public void cores(int cores) {
    catchUp();
    super.cores(cores);
    if (jobs > 0) {
      replan();
    }
  }

  private void catchUp() {
    served = jobs == 0 ? 0 : served + (engine.now() - servedAt) / slowdown;
    servedAt = engine.now();
  }

  private void replan() {
    slowdown = unlimited || jobs <= cores ? 1 : (double) jobs / cores;
    utilisation.set(
        servedAt, unlimited || jobs >= cores ? Math.min(jobs, 1) : (double) jobs / cores);
    engine.alarms().set(alarm, servedAt + Math.max(0, marks.earliest() - served) * slowdown);
  }
}
