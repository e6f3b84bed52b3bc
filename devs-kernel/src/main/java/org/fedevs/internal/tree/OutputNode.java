package org.fedevs.internal.tree;

import java.lang.reflect.Type;

/** The kernel's state for an output port. */
public abstract class OutputNode extends PortNode {
  /** The number among all outputs: first those of atomics, in their order. */
  int id;

  /** For the model API alone. */
  protected OutputNode(Node owner, String name, Type type) {
    super(owner, name, type);
  }

  /** The outbox, if the owner is in its output function. */
  protected final Outbox outbox() {
    Context context = owner.context;
    if (context == null || context.active != ~owner.number) {
      throw new IllegalStateException(
          "port " + path() + " can send only inside its own atomic's output()");
    }
    return context.outbox;
  }
}
