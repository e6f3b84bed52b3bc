package org.fedevs.internal.tree;

import java.util.List;

/** A coupling's target that stands for many inputs, of which the sender picks one by index. */
public abstract class AddressNode extends PortNode {
  final List<InputNode> receivers;

  /** For the model API alone. */
  protected AddressNode(Node owner, List<? extends InputNode> receivers) {
    super(owner, "addresses", receivers.isEmpty() ? Object.class : receivers.get(0).type);
    this.receivers = List.copyOf(receivers);
  }
}
