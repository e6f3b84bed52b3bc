package org.fedevs.internal.tree;

import java.lang.reflect.Type;
import java.util.Objects;

/** An end of couplings. */
public abstract class PortNode extends Member {
  final Type type;

  PortNode(Node owner, String name, Type type) {
    super(owner, name);
    this.type = Objects.requireNonNull(type, "a port needs a type");
  }

  /** The type of the values that the port carries. */
  public final Type type() {
    return type;
  }
}
