package org.fedevs.workload;

import java.nio.file.Path;
import org.fedevs.source.ModelSource;
import org.fedevs.source.Param;

/**
 * Multicast sessions that reserve capacity along their trees. The model is {@code multicast.ted}.
 */
final class Multicast {
  static final ModelSource SOURCE =
      ModelSource.of(
          "multicast",
          "Multicast sessions that reserve links of a topology, in TeD",
          Parameters.class,
          new TedWorkload("multicast.ted")::create);

  record Parameters(
      @Param(value = "", description = "a GraphML or GML file; a torus if none") Path topology,
      @Param(value = "8", min = 1, max = 800, description = "nodes along the torus") int side,
      @Param(value = "0.5", above = 0, description = "rate at which a node starts sessions")
          double rate,
      @Param(value = "4", min = 1, description = "receivers of a session") int group,
      @Param(value = "64", min = 0, description = "units of a link") int capacity,
      @Param(value = "0.1", min = 0, description = "time for a request, answer or release")
          double delay,
      @Param(value = "10", min = 0, description = "mean length of a session") double hold) {}

  private Multicast() {}
}
