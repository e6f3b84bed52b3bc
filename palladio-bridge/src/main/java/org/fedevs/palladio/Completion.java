package org.fedevs.palladio;

/**
 * The end of one run of a usage scenario.
 *
 * @param id the id of the {@link Request}, or {@link Request#OWN_WORKLOAD}
 * @param failed whether a failure that nothing handled ended the run
 */
public record Completion(String scenario, long id, double responseTime, boolean failed) {}
