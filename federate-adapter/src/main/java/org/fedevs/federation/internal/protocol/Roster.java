package org.fedevs.federation.internal.protocol;

import java.util.List;

/**
 * The federates of one model, and which of them this is.
 *
 * @param names in the order that every federate agrees on
 * @param self the position of this federate
 */
public record Roster(List<String> names, int self) {
  /** The number of federates. */
  public int size() {
    return names.size();
  }

  /** This federate's name. */
  public String name() {
    return names.get(self);
  }

  String name(int federate) {
    return names.get(federate);
  }

  /** The same number in all federates that agree on the names. */
  int group() {
    return names.hashCode();
  }
}
