package org.fedevs.model;

import java.lang.reflect.Type;
import java.util.List;
import org.fedevs.internal.tree.BagHandler;
import org.fedevs.internal.tree.Node;

/** An input without a handler, whose values are read all at once in {@link Atomic#external}. */
public final class Bag<T> extends Input<T> {
  private final List<T> values;

  Bag(Node owner, String name, Type type, BagHandler<T> handler) {
    super(owner, name, type, handler);
    values = handler.view();
  }

  /**
   * The values of the current external transition, by sender and then in order of sending. The list
   * is a view that empties when the transition ends: copy what you keep.
   */
  public List<T> values() {
    return values;
  }
}
