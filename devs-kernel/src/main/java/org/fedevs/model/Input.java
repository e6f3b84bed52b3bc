package org.fedevs.model;

import java.lang.reflect.Type;
import java.util.function.Consumer;
import org.fedevs.internal.tree.InputNode;
import org.fedevs.internal.tree.Node;

/** A port through which a component receives values. */
public sealed class Input<T> extends InputNode implements Port<T> permits Bag {
  Input(Node owner, String name, Type type, Consumer<? super T> handler) {
    super(owner, name, type, handler);
  }
}
