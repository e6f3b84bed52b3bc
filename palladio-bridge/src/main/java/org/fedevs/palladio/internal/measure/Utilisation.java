package org.fedevs.palladio.internal.measure;

import java.util.function.DoubleSupplier;
import org.fedevs.chart.Series;

/** The busy fraction of one resource over time. Reading it changes nothing. */
public final class Utilisation {
  private final Timeline timeline = new Timeline();
  private final DoubleSupplier warmUpTime;
  private double level;
  private double since;
  private double busy;
  private double busyInWarmUp;

  /** An idle resource. The warm-up time is only known once the run has started. */
  public Utilisation(DoubleSupplier warmUpTime) {
    this.warmUpTime = warmUpTime;
  }

  /** Sets the fraction that is busy from now on. */
  public void set(double now, double fraction) {
    if (fraction != level) {
      busyInWarmUp = busyInWarmUp(now);
      busy = busyTime(now);
      timeline.hold(since, now, level);
      since = now;
      level = fraction;
    }
  }

  /** The busy fraction, integrated from time 0. */
  public double busyTime(double now) {
    return busy + level * (now - since);
  }

  private double busyInWarmUp(double now) {
    double end = warmUpTime.getAsDouble();
    return since < end ? busyTime(Math.min(now, end)) : busyInWarmUp;
  }

  /** The mean since the warm-up. */
  public double mean(double now) {
    double span = now - warmUpTime.getAsDouble();
    return span > 0 ? (busyTime(now) - busyInWarmUp(now)) / span : 0;
  }

  /** The course over the whole run. */
  public Series series(String name, double now) {
    Timeline whole = timeline.copy();
    whole.hold(since, now, level);
    return whole.series(name, now);
  }
}
