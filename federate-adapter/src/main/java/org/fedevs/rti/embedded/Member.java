package org.fedevs.rti.embedded;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Consumer;
import org.fedevs.rti.RtiCallbacks;

/** What a federation knows of one joined federate. Guarded by its execution's monitor. */
final class Member {
  /** A subscription to an object class, with the class's name as the federate spelled it. */
  record Subscription(String className, Set<String> attributes) {}

  /** A callback that waits for the receiver's time to reach its stamp. */
  record Stamped(double time, long sequence, Consumer<RtiCallbacks> callback)
      implements Comparable<Stamped> {
    @Override
    public int compareTo(Stamped other) {
      int byTime = Double.compare(time, other.time);
      return byTime != 0 ? byTime : Long.compare(sequence, other.sequence);
    }
  }

  final Execution execution;
  final String name;
  final Inbox inbox = new Inbox();
  final PriorityQueue<Stamped> held = new PriorityQueue<>();
  final Set<FomClass> publishedInteractions = new HashSet<>();
  final Map<FomClass, String> subscribedInteractions = new HashMap<>();
  final Map<FomClass, Set<String>> publishedObjects = new HashMap<>();
  final Map<FomClass, Subscription> subscribedObjects = new HashMap<>();

  /** The granted time, or the requested one while an advance is pending. */
  double time;

  /** Zero unless the federate regulates. */
  double lookahead;

  boolean constrained;

  /** Whether an advance was requested and its grant is not yet in the inbox. */
  boolean waiting;

  /** Whether an advance was requested and its grant not yet evoked. Only its own thread uses it. */
  boolean advancing;

  /** The time of the last grant, or of enabling regulation. */
  double grantedTime;

  Member(Execution execution, String name) {
    this.execution = execution;
    this.name = name;
  }

  boolean regulates() {
    return lookahead > 0;
  }

  /** The earliest stamp that this federate can still send in timestamp order. */
  double promise() {
    return regulates() ? time + lookahead : Double.POSITIVE_INFINITY;
  }
}
