package org.fedevs.internal.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** The handler of a port that keeps its values until the external transition has ended. */
public final class BagHandler<T> implements Consumer<T> {
  final List<T> values = new ArrayList<>();

  @Override
  public void accept(T value) {
    values.add(value);
  }

  /** A read-only view of the values. */
  public List<T> view() {
    return Collections.unmodifiableList(values);
  }
}
