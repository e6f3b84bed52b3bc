package org.fedevs.palladio.extension;

/**
 * The running system, for a {@link Rule} to change. Things are named as in the results, and model
 * elements also by id. An unknown or ambiguous name ends the run with an error.
 */
public interface Architecture {
  /** A processing resource, such as {@code server.CPU}, whose rate and replicas can be changed. */
  Resource resource(String name);

  /**
   * Moves a component instance, or all that is inside an assembly context, to a container. Demands
   * that were already made finish where they are.
   */
  void allocate(String component, String container);

  /** Sends the calls to come, through an instance's required role, to another instance. */
  void connect(String component, String requiredRole, String provider);

  /**
   * Sets the probabilities of a branch's transitions, in file order. They are scaled to sum to 1.
   */
  void branchProbabilities(String branch, double... probabilities);
}
