package org.fedevs.cli;

import org.fedevs.cosim.CoSimulation;
import org.fedevs.rti.RtiProvider;
import org.fedevs.rti.hla.HlaRti;
import picocli.CommandLine.Command;

/** Has a federation file with an {@code hla} section run among its external federates. */
@Command
final class CoSimulationHook implements RunHook {
  @Override
  public void prepare(Job job) {
    job.file.flatMap(CoSimulation::declaredIn).ifPresent(declared -> prepare(job, declared));
  }

  private static void prepare(Job job, CoSimulation declared) {
    declared.check(job.newModel());
    RtiProvider rti = HlaRti.named("portico", HlaRti.Reach.THIS_HOST);
    job.concurrent = false;
    job.runner =
        (model, options) -> declared.startingExternals().prepare(model.get(), options, rti).whole();
  }
}
