package org.fedevs.model;

import java.util.List;
import org.fedevs.internal.tree.AddressNode;
import org.fedevs.internal.tree.Node;

/**
 * Many inputs as the target of one coupling. The sender picks one with {@link Output#sendTo}, so
 * all-to-all traffic among N atomics needs N couplings.
 */
@SuppressWarnings("UnusedTypeParameter") // It types the couplings.
public final class Addresses<T> extends AddressNode {
  Addresses(Node owner, List<? extends Input<T>> receivers) {
    super(owner, receivers);
  }
}
