package org.fedevs.rti.embedded;

import org.fedevs.rti.RtiContract;
import org.fedevs.rti.RtiProvider;

class EmbeddedRtiTest extends RtiContract {
  @Override
  protected RtiProvider provider() {
    return new EmbeddedRti();
  }
}
