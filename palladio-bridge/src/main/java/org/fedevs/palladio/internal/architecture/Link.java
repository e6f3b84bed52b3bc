package org.fedevs.palladio.internal.architecture;

import org.fedevs.palladio.extension.Protocol;
import org.fedevs.palladio.internal.resource.Station;

/** A linking resource: one queue for both directions and all its containers. */
public final class Link {
  private final Protocol protocol;
  private final Station station;

  Link(Protocol protocol, Station station) {
    this.protocol = protocol;
    this.station = station;
  }

  /** What a message is interpreted by. */
  public Protocol protocol() {
    return protocol;
  }

  /** The queue. */
  public Station station() {
    return station;
  }
}
