package org.fedevs.palladio;

/**
 * Starts one run of a usage scenario.
 *
 * @param scenario its name, as in the results; may be empty if the usage model has only one
 * @param id any number, which comes back in the {@link Completion}
 */
public record Request(String scenario, long id) {
  /** The id of the runs that the usage model's own workloads start. */
  public static final long OWN_WORKLOAD = -1;
}
