package org.fedevs.rti.hla;

import org.fedevs.rti.RtiContract;
import org.fedevs.rti.RtiProvider;
import org.fedevs.rti.testing.InstalledPortico;

class PorticoContractTest extends RtiContract {
  @Override
  protected RtiProvider provider() {
    return InstalledPortico.inThisJvm();
  }
}
