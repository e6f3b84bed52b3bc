package org.fedevs.experiment;

import java.util.function.Supplier;
import org.fedevs.Simulation;
import org.fedevs.model.Coupled;
import org.fedevs.run.RunOptions;
import org.fedevs.run.RunReport;

/** Carries out one run, alone or as federates. An experiment calls it from several threads. */
@FunctionalInterface
public interface Runner {
  /** Runs on the calling thread, as one federate. */
  Runner ALONE = (model, options) -> Simulation.run(model.get(), options);

  /** Runs a model, of which each call of the supplier builds a fresh tree. */
  RunReport run(Supplier<Coupled> model, RunOptions options);
}
