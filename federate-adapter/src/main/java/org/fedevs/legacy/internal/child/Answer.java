package org.fedevs.legacy.internal.child;

import java.util.List;
import java.util.Map;
import org.fedevs.model.Output;

/**
 * A child's answer to one request, once it is known to keep the protocol.
 *
 * @param next the time of the child's next event; infinite if it has none
 */
record Answer(double next, List<Sent> outputs, Map<String, Double> results) {
  /**
   * One output.
   *
   * @param release when to send it, so that after the lookahead it arrives at its time
   */
  record Sent(Output<Object> port, Object value, double release) {}
}
