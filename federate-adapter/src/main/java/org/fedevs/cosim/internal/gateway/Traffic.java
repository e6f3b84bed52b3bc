package org.fedevs.cosim.internal.gateway;

/**
 * What passed the gateway in one run.
 *
 * @param late the messages that were stamped more than a tick after their time
 */
public record Traffic(long sent, long received, long late) {}
