package org.fedevs.cli;

import org.fedevs.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description = "Report every problem of a model, and how it would be split.")
final class CheckCommand implements Runnable {
  @Spec CommandSpec spec;
  @Mixin TargetFlags target;

  @Override
  public void run() {
    try (Job job = target.open()) {
      Simulation.check(job.newModel());
      spec.commandLine().getOut().print(new Table().row(job.source.name() + ": no problems"));
    }
  }
}
