package org.fedevs.internal.tree;

import org.fedevs.random.RandomStream;
import org.jspecify.annotations.Nullable;

/** The kernel's state for one atomic, and the hooks that the kernel calls. */
public abstract class AtomicNode extends Node {
  double deadline = Double.POSITIVE_INFINITY;
  double lastTransition;

  /** The place in its scheduler's event set. */
  int slot;

  /** Internal transitions at the time of the last transition. */
  int repeats;

  @Nullable RandomStream random;

  /** For the model API alone. */
  protected AtomicNode() {}

  /** See {@code Atomic}. */
  protected abstract void initialize();

  /** See {@code Atomic}. */
  protected abstract void output();

  /** See {@code Atomic}. */
  protected abstract void internal();

  /** See {@code Atomic}. */
  protected abstract void external();

  /** See {@code Atomic}. */
  protected abstract void confluent();

  /** See {@code Atomic}. */
  protected abstract void dispose();
}
