package org.fedevs.federation;

import java.util.List;

/**
 * What one federate did during a run.
 *
 * @param name the federate's name
 * @param atomics how many atomics it ran
 * @param transitions its internal and external transitions
 * @param busySeconds the wall time in which it ran its atomics or packed their messages
 * @param waitingSeconds the wall time in which it waited for others
 * @param peers its traffic with each other federate
 * @param timeline its busy and waiting time over the run, in at most 200 spans
 */
public record FederateReport(
    String name,
    int atomics,
    long transitions,
    double busySeconds,
    double waitingSeconds,
    List<Peer> peers,
    List<Span> timeline) {
  /** Keeps unchangeable copies of the lists. */
  public FederateReport {
    peers = List.copyOf(peers);
    timeline = List.copyOf(timeline);
  }

  /**
   * One federate's dealings with another.
   *
   * @param name the other federate
   * @param messages the model's values sent to it
   * @param bytes their size on the wire
   * @param waitingSeconds the wall time spent in rounds that it was the last to finish
   */
  public record Peer(String name, long messages, long bytes, double waitingSeconds) {}

  /**
   * A stretch of wall time. Spans follow each other without gaps from the start of the run.
   *
   * @param busySeconds the part spent working
   * @param waitingSeconds the part spent waiting
   * @param simulatedTime the time that the federation had reached at the span's end
   */
  public record Span(double busySeconds, double waitingSeconds, double simulatedTime) {}
}
