package org.fedevs.cosim;

import org.fedevs.rti.RtiProvider;
import org.fedevs.rti.embedded.EmbeddedRti;

class EmbeddedGatewayTest extends GatewayContract {
  @Override
  RtiProvider provider() {
    return new EmbeddedRti();
  }
}
