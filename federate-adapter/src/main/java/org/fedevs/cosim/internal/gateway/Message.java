package org.fedevs.cosim.internal.gateway;

import java.util.Map;

/**
 * What passes between a model and its gateway, in either direction.
 *
 * @param time the model's time at the port
 * @param binding the binding's number
 * @param object the object's name; empty for an interaction, or an object that the RTI names
 * @param values the encoded parameters or attributes
 */
record Message(double time, int binding, Action action, String object, Map<String, byte[]> values) {
  /** Which of a binding's ports is meant, in the order of an object's life. */
  enum Action {
    DISCOVER,
    VALUE,
    REMOVE
  }
}
