package org.fedevs.internal.tree;

import java.lang.reflect.Type;
import java.util.Objects;

/** The kernel's state for an output port. */
public abstract class OutputNode extends PortNode {
  /** The number among all outputs: first those of atomics, in their order. */
  int id;

  /** For the model API alone. */
  protected OutputNode(Node owner, String name, Type type) {
    super(owner, name, type);
  }

  /** Sends a value with neither delay nor address. */
  protected final void emit(Object value) {
    context(value).send(id, value);
  }

  /** Sends a value with a delay, an address or both. */
  protected final void emit(Object value, double delay, int address) {
    context(value).send(id, value, delay, address);
  }

  private Context context(Object value) {
    Objects.requireNonNull(value, "a port cannot send null");
    Context context = owner.context;
    if (context == null || context.active != ~owner.number) {
      throw misplaced();
    }
    return context;
  }

  private IllegalStateException misplaced() {
    return new IllegalStateException(
        "port " + path() + " can send only inside its own atomic's output()");
  }
}
