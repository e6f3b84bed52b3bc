package org.fedevs.internal.tree;

/** A result to which an atomic adds as it runs. */
public abstract class Statistic extends Member {
  long count;

  /** For the model API alone. */
  protected Statistic(Node owner, String name) {
    super(owner, name);
  }

  /** Adds to the count unless the run is still warming up, and tells whether it did. */
  protected final boolean counted(long amount) {
    Context context = owner.context;
    if (context != null && context.now < context.warmUpTime) {
      return false;
    }
    count += amount;
    return true;
  }

  /** What this atomic has counted so far. */
  public final long count() {
    return count;
  }
}
