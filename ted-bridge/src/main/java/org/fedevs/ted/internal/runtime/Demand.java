package org.fedevs.ted.internal.runtime;

import org.fedevs.internal.io.Numbers;

/**
 * What the mappings on an event's way ask of its sender.
 *
 * @param leastDelay the least delay that the sender must give; negative if it gives none
 * @param addresses the number of targets of which it must pick one; negative if it picks none
 * @param open whether the way leaves the TeD model, so that more may be asked there
 */
public record Demand(double leastDelay, int addresses, boolean open) {
  /** A plain {@code send} will do. */
  public static final Demand NONE = new Demand(-1, -1, false);

  /** What this and another stretch of the way ask together. */
  public Demand and(Demand other) {
    if (other.equals(NONE) || equals(NONE)) {
      return equals(NONE) ? other : this;
    }
    return new Demand(
        Math.max(leastDelay, other.leastDelay),
        Math.max(addresses, other.addresses),
        open || other.open);
  }

  void check(String channel, double delay, int address) {
    if (delay < leastDelay || (delay >= 0 && leastDelay < 0 && !open)) {
      throw new Misuse("'" + channel + "' " + wrongDelay(delay));
    }
    if (address < 0 ? addresses >= 0 : address >= addresses && !open) {
      throw new Misuse("'" + channel + "' " + wrongAddress(address));
    }
  }

  private String wrongDelay(double delay) {
    if (leastDelay < 0) {
      return "takes no delay from its sender; map it with 'delay at least', or use send(event)";
    }
    return "is mapped with 'delay at least "
        + Numbers.format(leastDelay)
        + "'"
        + (delay < 0
            ? "; use sendAfter(delay, event)"
            : ", but the delay is " + Numbers.format(delay));
  }

  private String wrongAddress(int address) {
    if (addresses < 0) {
      return "takes no address; map it to 'one of' many channels, or use send(event)";
    }
    return "is mapped to one of "
        + addresses
        + " channels"
        + (address < 0 ? "; use sendTo(address, event)" : ", so there is no address " + address);
  }
}
