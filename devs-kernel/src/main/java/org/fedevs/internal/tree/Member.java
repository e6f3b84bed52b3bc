package org.fedevs.internal.tree;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Something that a component declares by name: a port, a result or a setting. */
public abstract class Member {
  final Node owner;
  final String name;
  final @Nullable Member previous;

  @SuppressWarnings("this-escape") // The owner only keeps the reference.
  Member(Node owner, String name) {
    if (owner.context != null) {
      throw new IllegalStateException(
          "'" + name + "' is declared too late; declare it in a field or the constructor");
    }
    this.owner = owner;
    this.name = Objects.requireNonNull(name, "a port or result needs a name");
    previous = owner.members;
    owner.members = this;
  }

  /** The name under which it was declared. */
  public final String name() {
    return name;
  }

  /** The owner's path and this name, such as {@code client[3].processor.done}. */
  public final String path() {
    return owner.parent == null ? name : owner.path() + '.' + name;
  }

  @Override
  public final String toString() {
    return path();
  }
}
