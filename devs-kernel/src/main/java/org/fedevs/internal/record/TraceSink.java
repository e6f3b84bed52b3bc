package org.fedevs.internal.record;

/** Takes the rows of a trace, in order of time. */
@FunctionalInterface
public interface TraceSink {
  /** One line of CSV with its line end, about the atomic with this number. */
  void row(double time, int atomic, History.Event event, String line);
}
