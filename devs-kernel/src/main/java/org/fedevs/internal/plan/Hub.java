package org.fedevs.internal.plan;

import org.fedevs.internal.tree.AddressNode;
import org.fedevs.internal.tree.InputNode;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.internal.tree.Outbox;

/** The end of a route at an address list. Each address goes on in a row of its own. */
public final class Hub extends InputNode {
  final AddressNode addresses;
  final int firstRow;
  private final int size;
  boolean takesDelay;

  Hub(AddressNode addresses, int firstRow) {
    super(new Outside(), "addresses", addresses.type(), value -> {});
    this.addresses = addresses;
    this.firstRow = firstRow;
    size = Nodes.receivers(addresses).size();
  }

  /** The number of addresses. */
  public int size() {
    return size;
  }

  /** The row of the routes that go on from an address. */
  public int row(int address) {
    return firstRow + checkedAddress(address, size);
  }

  /** The address that a sender gave, unless it is none of the {@code size} in the list. */
  public static int checkedAddress(int address, int size) {
    if (address == Outbox.NO_ADDRESS) {
      throw new IllegalArgumentException("the value needs an address; send it with sendTo()");
    }
    if (address >= size) {
      throw new IllegalArgumentException(
          "there is no address " + address + "; the list has " + size + ", counted from 0");
    }
    return address;
  }
}
