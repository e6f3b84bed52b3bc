package org.fedevs.internal.tree;

import java.lang.reflect.Type;
import java.util.Objects;
import java.util.function.Consumer;

/** The kernel's state for an input port. */
public abstract class InputNode extends PortNode {
  final Consumer<Object> handler;

  /** For the model API alone. Couplings are typed, so only the handler's type ever arrives. */
  @SuppressWarnings("unchecked")
  protected InputNode(Node owner, String name, Type type, Consumer<?> handler) {
    super(owner, name, type);
    this.handler = (Consumer<Object>) Objects.requireNonNull(handler, "an input needs a handler");
  }
}
