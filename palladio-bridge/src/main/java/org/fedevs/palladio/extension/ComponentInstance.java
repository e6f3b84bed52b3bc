package org.fedevs.palladio.extension;

/** A basic component at one place in the system. */
public interface ComponentInstance {
  /** The name in results and rules: the component's, or the assembly path if it is used twice. */
  String name();

  /** The BasicComponent. */
  Element component();

  /** The ResourceContainer on which it runs now. */
  Element container();
}
