package org.fedevs.cosim;

import org.fedevs.rti.RtiProvider;
import org.fedevs.rti.testing.InstalledPortico;

class PorticoGatewayTest extends GatewayContract {
  @Override
  RtiProvider provider() {
    return InstalledPortico.inThisJvm();
  }
}
