package org.fedevs.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fedevs.chart.Chart;

/** What a run did and found. Only Fedevs implements it, so it may gain methods. */
public interface RunReport {
  /** The scheduler that ran. */
  Scheduler scheduler();

  /** The seed. */
  long seed();

  /** The end time that was asked for, or else the model's own; infinite if there is none. */
  double until();

  /** When the run ended: at a stop, at {@link #until()}, or with neither at the last event. */
  double endTime();

  /** The number of atomics. */
  int atomics();

  /** The internal transitions of all atomics, confluent ones included. */
  long internalTransitions();

  /** The external transitions of all atomics, confluent ones included. */
  long externalTransitions();

  /** The hash of all histories, if one was asked for. */
  Optional<String> digest();

  /** Seconds spent checking and flattening the model and generating code. */
  double buildSeconds();

  /** Seconds spent initialising the atomics and running events. */
  double runSeconds();

  /** The model's results by name, in order of declaration. */
  Map<String, Double> results();

  /** The plots that atomics declared. */
  List<Chart> charts();

  /** What the scheduler counted: {@code generic} gives its messages and selects. */
  Map<String, Long> schedulerCounts();
}
