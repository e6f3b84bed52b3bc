package org.fedevs.palladio.extension;

/**
 * Work that is about to be put on a resource.
 *
 * @param time the service time: the demand over the processing rate
 */
public record Demand(Resource resource, double time) {}
