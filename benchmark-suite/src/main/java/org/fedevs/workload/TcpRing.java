package org.fedevs.workload;

import org.fedevs.source.ModelSource;
import org.fedevs.source.Param;

/**
 * TCP connections over a ring of routers, after Premore, Nicol and Liu. The model is {@code
 * tcp-ring.ted}.
 */
final class TcpRing {
  static final ModelSource SOURCE =
      ModelSource.of(
          "tcp-ring",
          "TCP connections over a ring of routers, in TeD",
          Parameters.class,
          new TedWorkload("tcp-ring.ted")::create);

  record Parameters(
      @Param(value = "10", min = 1, max = 100_000, description = "routers in the ring") int routers,
      @Param(value = "7", min = 1, max = 10_000, description = "source nodes per router") int nodes,
      @Param(value = "4", min = 1, max = 10_000, description = "ports per node") int ports,
      @Param(value = "5", above = 0, description = "rate at which an idle application connects")
          double connectRate,
      @Param(value = "1.5", above = 0, description = "rate of data on a connection")
          double dataRate,
      @Param(value = "20", min = 0, description = "mean time for which data is handed over")
          double duration,
      @Param(value = "0", min = 0, max = 1, description = "chance that a link drops a packet")
          double loss,
      @Param(value = "0", min = 0, description = "every such node sends five times the data")
          int busyEvery) {
    Parameters {
      if (routers * nodes < 2) {
        throw new IllegalArgumentException("an application needs another node to connect to");
      }
    }
  }

  private TcpRing() {}
}
