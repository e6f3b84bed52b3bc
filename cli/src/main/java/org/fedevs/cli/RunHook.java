package org.fedevs.cli;

import java.util.List;
import org.fedevs.run.RunReport;
import picocli.CommandLine.Model.CommandSpec;

/**
 * A group of flags of {@code run}. {@code run} and {@code check} call each of their mixins that is
 * one.
 */
interface RunHook {
  /** Adjusts a job before anything runs; a sweep has one job for each row. */
  void prepare(Job job);

  /** Follows the job's runs if they succeeded, with the report of the first replication. */
  default void finish(Job job, RunReport report) {}

  /** The mixins of a command that are hooks, in order of declaration. */
  static List<RunHook> of(CommandSpec command) {
    return command.mixins().values().stream()
        .map(CommandSpec::userObject)
        .filter(RunHook.class::isInstance)
        .map(RunHook.class::cast)
        .toList();
  }
}
