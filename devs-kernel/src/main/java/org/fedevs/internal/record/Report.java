package org.fedevs.internal.record;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fedevs.chart.Chart;
import org.fedevs.run.RunReport;
import org.fedevs.run.Scheduler;

/** A run's report as plain values. */
record Report(
    Scheduler scheduler,
    long seed,
    double until,
    double endTime,
    int atomics,
    long internalTransitions,
    long externalTransitions,
    Optional<String> digest,
    double buildSeconds,
    double runSeconds,
    Map<String, Double> results,
    List<Chart> charts,
    Map<String, Long> schedulerCounts)
    implements RunReport {}
