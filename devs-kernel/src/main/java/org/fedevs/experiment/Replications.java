package org.fedevs.experiment;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fedevs.run.RunReport;

/**
 * What an experiment's runs gave.
 *
 * @param reports one for each replication, in an order that the number of threads does not affect
 * @param buildSeconds the time taken to construct the model trees and prepare them, over all runs
 */
public record Replications(List<RunReport> reports, double buildSeconds) {
  /** Copies the list. */
  public Replications {
    reports = List.copyOf(reports);
  }

  /** Each result's mean and confidence interval, by name. */
  public Map<String, Estimate> estimates() {
    Map<String, Estimate> estimates = new LinkedHashMap<>();
    for (RunReport report : reports) {
      report.results().keySet().forEach(name -> estimates.computeIfAbsent(name, this::estimate));
    }
    return Collections.unmodifiableMap(estimates);
  }

  private Estimate estimate(String name) {
    return Estimate.of(
        reports.stream().mapToDouble(r -> r.results().getOrDefault(name, Double.NaN)).toArray());
  }
}
