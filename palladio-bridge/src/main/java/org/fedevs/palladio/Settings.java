package org.fedevs.palladio;

import java.util.Optional;
import org.fedevs.error.BadInputException;
import org.fedevs.error.Problem;
import org.fedevs.internal.io.Numbers;
import org.fedevs.source.Param;

/** What {@code --set} can change. */
record Settings(
    @Param(value = "", description = "the usage model, where the folder has several") String usage,
    @Param(value = "", description = "the allocation, where the folder has several")
        String allocation,
    @Param(value = "false", description = "simulate failures, recovery and retry") boolean failures,
    @Param(value = "true", description = "messages take time by their size, beside the latency")
        boolean linkThroughput,
    @Param(value = "auto", description = "stop after this many completed runs; 0 for never")
        String maxRuns,
    @Param(value = "true", description = "run the usage model's own workloads") boolean workloads,
    @Param(
            value = "0",
            min = 0,
            description = "the users of each closed workload; 0 for the model's")
        int population,
    @Param(
            value = "false",
            description = "also run demands on start, stop, branch and loop actions")
        boolean controlFlowDemands,
    @Param(value = "false", description = "run although no extension knows a stereotype")
        boolean ignoreStereotypes,
    @Param(value = "", description = "put before the name of every result") String prefix) {

  /** The limit on completed runs; empty if it depends on the end time. */
  Optional<Long> runLimit() {
    if (maxRuns.strip().equals("auto")) {
      return workloads ? Optional.empty() : Optional.of(0L);
    }
    try {
      long limit = Numbers.parseLong(maxRuns);
      if (limit < 0) {
        throw new BadInputException("maxRuns", "must be at least 0, but is " + maxRuns);
      }
      return Optional.of(limit);
    } catch (NumberFormatException e) {
      throw new BadInputException(new Problem("maxRuns", String.valueOf(e.getMessage())), e);
    }
  }
}
