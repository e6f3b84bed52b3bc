package org.fedevs.internal.tree;

/** The kernel's state for one coupled model. */
public abstract class CoupledNode extends Node {
  final Structure structure = new Structure(this);

  /** The hash of this model's path and the dot after it, from which its children's follow. */
  long childPathHash;

  /** For the model API alone. */
  protected CoupledNode() {}
}
