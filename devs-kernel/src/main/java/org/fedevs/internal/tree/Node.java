package org.fedevs.internal.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** A component's place in the model tree. */
public abstract class Node {
  static final int NO_INDEX = -1;

  @Nullable CoupledNode parent;
  String name = "";

  /** The position in an array of siblings, kept apart so that they share one name string. */
  int index = NO_INDEX;

  /** The depth-first number, counted apart for atomic and coupled models. */
  int number;

  /** The ports and results, newest first: a chain costs less than a list in every atomic. */
  @Nullable Member members;

  /** Set in atomics, once they run. */
  @Nullable Context context;

  Node() {}

  /** The name that the parent gave this component, such as {@code client[3]}. */
  public final String name() {
    if (parent == null) {
      String simple = getClass().getSimpleName();
      return simple.isEmpty() ? "model" : simple;
    }
    return index == NO_INDEX ? name : name + '[' + index + ']';
  }

  /** The names from below the root down to here, such as {@code client[3].processor}. */
  public final String path() {
    Deque<String> names = new ArrayDeque<>();
    for (Node node = this; node.parent != null; node = node.parent) {
      names.push(node.name());
    }
    return String.join(".", names);
  }

  @Override
  public String toString() {
    return parent == null ? name() : path();
  }
}
