package org.fedevs.palladio.internal.measure;

/** Running sums over runs of a scenario or calls of an operation. */
public final class Totals {
  private long completed;
  private long failed;
  private double sum;

  /** Counts one run. The time of a failed one is left out. */
  public void add(double responseTime, boolean hasFailed) {
    if (hasFailed) {
      failed++;
    } else {
      completed++;
      sum += responseTime;
    }
  }

  /** The successful runs. */
  public long completed() {
    return completed;
  }

  /** The failed runs. */
  public long failed() {
    return failed;
  }

  /** The mean time of the successful runs; NaN if there are none. */
  public double mean() {
    return sum / completed;
  }

  /** What was added since these totals were {@code earlier}. */
  public Totals since(Totals earlier) {
    Totals difference = new Totals();
    difference.completed = completed - earlier.completed;
    difference.failed = failed - earlier.failed;
    difference.sum = sum - earlier.sum;
    return difference;
  }

  /** These totals as they are now. */
  public Totals copy() {
    return since(new Totals());
  }
}
