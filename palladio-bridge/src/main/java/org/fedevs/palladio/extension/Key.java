package org.fedevs.palladio.extension;

/** Names one kind of context information and gives its type. Keys are equal only to themselves. */
@SuppressWarnings("UnusedTypeParameter") // It types the step's entries.
public final class Key<T> {
  /** In a ParametricResourceDemand or ResourceCall, between the priorities CONTEXT and EFFECT. */
  public static final Key<Demand> DEMAND = new Key<>("demand");

  /** The component instance whose behaviour is running; absent in the usage model. */
  public static final Key<ComponentInstance> COMPONENT = new Key<>("component");

  /**
   * On a finished step: what made it fail. That is a failure type, or the resource type of failed
   * hardware. With failures on, it aborts the enclosing steps until one handles it.
   */
  public static final Key<Element> FAILURE = new Key<>("failure");

  private final String name;

  /** A new key; the name is for error messages. */
  public Key(String name) {
    this.name = name;
  }

  @Override
  public String toString() {
    return name;
  }
}
