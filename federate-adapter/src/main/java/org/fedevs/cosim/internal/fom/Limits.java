package org.fedevs.cosim.internal.fom;

import org.fedevs.error.BadInputException;

/** How large a FOM file may be. RPR and NETN in one file take a tenth of each limit or less. */
final class Limits {
  static final int FILE_BYTES = 24 << 20;
  static final int DEPTH = 96;
  static final int NODES = 600_000;

  private Limits() {}

  static void check(String place, int depth, int nodes) {
    if (depth > DEPTH) {
      throw new BadInputException(place, "is nested deeper than the limit of " + DEPTH + " levels");
    }
    if (nodes > NODES) {
      throw new BadInputException(place, "has more than the limit of " + NODES + " elements");
    }
  }
}
