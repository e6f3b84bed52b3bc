package org.fedevs.cli;

import org.fedevs.run.RunReport;

/** A group of flags of {@code run}. Each mixin of {@link RunCommand} that is a hook is called. */
interface RunHook {
  /** Adjusts a job before anything runs; a sweep has one job for each row. */
  void prepare(Job job);

  /** Follows the job's runs if they succeeded, with the report of the first replication. */
  default void finish(Job job, RunReport report) {}
}
