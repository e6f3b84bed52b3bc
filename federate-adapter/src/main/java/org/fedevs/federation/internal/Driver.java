package org.fedevs.federation.internal;

import java.util.List;
import org.fedevs.rti.FomModule;
import org.fedevs.rti.RtiCallbacks;

/**
 * Steers one federate that deals with federates outside Fedevs. The driver owns the federate's HLA
 * time, so batches between Fedevs federates then travel in receive order. Either every federate of
 * a model has a driver or none has.
 */
public interface Driver {
  /** The modules to create or join the federation with, beside Fedevs' own. */
  List<FomModule> modules();

  /** Takes every callback but Fedevs' own interactions and synchronisation points. */
  RtiCallbacks callbacks();

  /**
   * Waits for outside federates, publishes, subscribes and enables time management. All Fedevs
   * federates have joined by now; none drives until all have returned.
   */
  void declare(Stepper stepper);

  /** Runs the model to its end. */
  void drive(Stepper stepper);
}
