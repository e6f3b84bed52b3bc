package org.fedevs.federation.internal.protocol;

import java.io.IOException;
import java.util.List;
import org.fedevs.internal.engine.Engine;
import org.fedevs.internal.plan.IntList;
import org.fedevs.internal.value.ByteSink;
import org.fedevs.internal.value.ByteSource;
import org.jspecify.annotations.Nullable;

/**
 * One federate's part in the rounds. In each, all send their batches and their state, so that
 * afterwards all have the same picture of what is pending where, and draw the same conclusions.
 */
final class Rounds {
  static final int[] NO_ATOMICS = {};

  /** Stands for the stamp of a round in receive order. */
  static final double UNSTAMPED = -1;

  /** How long a federate works before it lets the others know how far it has come. */
  private static final long QUANTUM_NANOS = 50_000_000;

  final Engine engine;
  final Batches batches;
  final int self;

  /** By federate: its next event, or the first value under way to it. */
  final Moment[] pending;

  /** By federate: the first value that was sent to it in this round. */
  final Moment[] incoming;

  /** By federate: its candidates for the next step of Classic lock-step. */
  final int[][] imminent;

  /** The least of all that is pending. */
  final Moment first = new Moment();

  private final Channel channel;
  private final Roster roster;
  private final List<Activity> activities;
  private final Activity activity;
  private final @Nullable TraceRecorder trace;
  private final IntList cuts = new IntList();
  private double wish = Double.POSITIVE_INFINITY;
  private double target;
  private double lastEvent;
  private long roundStart = System.nanoTime();

  Rounds(
      Engine engine,
      Batches batches,
      Channel channel,
      Roster roster,
      List<Activity> activities,
      @Nullable TraceRecorder trace) {
    this.engine = engine;
    this.batches = batches;
    this.channel = channel;
    this.roster = roster;
    this.activities = activities;
    activity = activities.get(roster.self());
    this.trace = trace;
    self = roster.self();
    pending = Moment.array(roster.size());
    incoming = Moment.array(roster.size());
    imminent = new int[roster.size()][];
  }

  /** Sets the time up to which this federate wants to run. The least wish of a round holds. */
  void wish(double time) {
    wish = time;
  }

  /** The last time at which events are to run for now. */
  double limit() {
    return Math.min(Math.min(target, engine.endTime()), Double.MAX_VALUE);
  }

  /** Whether anything is pending up to the limit. */
  boolean hasWork() {
    return first.time <= limit();
  }

  /** The time reached when no work is left: the limit or, without one, the last event. */
  double reached() {
    return limit() < Double.MAX_VALUE ? limit() : lastEvent;
  }

  /** The bytes that the next frame will carry. */
  long unsent() {
    return batches.size() + (trace == null ? 0 : trace.size());
  }

  /** Whether this round has gone on for so long that the peers should hear from this federate. */
  boolean isOverdue() {
    return System.nanoTime() - roundStart > QUANTUM_NANOS;
  }

  /** Tells the trace that whatever the engine delivers next follows from no step of its own. */
  void beginCall() {
    if (trace != null) {
      trace.beginCall(activity.rounds);
    }
  }

  /** Books the time since the last round as spent waiting for the world outside. */
  void resume() {
    long now = System.nanoTime();
    activity.addWaiting(now - roundStart, -1);
    roundStart = now;
  }

  /**
   * Makes a round.
   *
   * @param next the time of this engine's next event
   * @param step its step within that instant, in Parallel lock-step
   * @param candidates this engine's imminent atomics, in Classic lock-step
   * @param stamp the HLA time to advance to, or {@link #UNSTAMPED}
   */
  void exchange(double next, int step, int[] candidates, double stamp) {
    for (int federate = 0; federate < pending.length; federate++) {
      pending[federate].clear();
      incoming[federate].clear();
    }
    pending[self].lower(next, step);
    imminent[self] = candidates;
    target = wish;
    lastEvent = engine.now();
    write(channel.begin());
    long sent = System.nanoTime();
    activity.addBusy(sent - roundStart);
    long waitedBefore = activity.waiting();
    channel.exchange(cuts, stamp);
    long received = System.nanoTime();
    int busiest = readAll();
    first.clear();
    for (int federate = 0; federate < pending.length; federate++) {
      pending[federate].lower(incoming[federate]);
      first.lower(pending[federate]);
    }
    if (trace != null) {
      trace.completeBefore(first.time);
    }
    activity.rounds++;
    activity.transitions = engine.transitions();
    activity.queueDepth = engine.queueDepth();
    activity.simulatedTime = hasWork() ? first.time : reached();
    // The channel has booked most of a long wait already.
    activity.addWaiting(received - sent - (activity.waiting() - waitedBefore), busiest);
    roundStart = received;
  }

  private void write(ByteSink out) {
    out.writeLong(System.nanoTime() - roundStart);
    pending[self].write(out);
    out.writeDouble(wish);
    out.writeDouble(engine.now());
    out.writeDouble(engine.stopTime());
    out.writeInt(imminent[self].length);
    for (int atomic : imminent[self]) {
      out.writeInt(atomic);
    }
    out.writeBoolean(activity.news);
    if (activity.news) {
      activity.news = false;
      activity.writeTotals(out);
    }
    cuts.clear();
    batches.write(out, cuts, incoming, activity);
    if (trace != null) {
      trace.write(out);
    }
  }

  /** Returns the peer that worked longest in this round, or -1 if there are no peers. */
  private int readAll() {
    int busiest = -1;
    long longest = Long.MIN_VALUE;
    for (int peer = 0; peer < pending.length; peer++) {
      if (peer == self) {
        continue;
      }
      try {
        ByteSource in = channel.part(peer);
        long busy = in.readLong();
        busiest = busy > longest ? peer : busiest;
        longest = Math.max(busy, longest);
        read(in, peer);
      } catch (IOException e) {
        throw Frames.unreadable(roster.name(peer), e);
      }
    }
    return busiest;
  }

  private void read(ByteSource in, int peer) throws IOException {
    pending[peer].lower(in.readDouble(), in.readInt());
    target = Math.min(target, in.readDouble());
    lastEvent = Math.max(lastEvent, in.readDouble());
    engine.stopAt(in.readDouble());
    int count = Frames.readCount(in);
    imminent[peer] = count == 0 ? NO_ATOMICS : new int[count];
    for (int i = 0; i < count; i++) {
      imminent[peer][i] = in.readInt();
    }
    if (in.readBoolean()) {
      activities.get(peer).readTotals(in);
    }
    batches.read(in, peer, incoming, engine);
    if (trace != null) {
      trace.read(in, peer);
    }
  }

  /** The least of what is pending in the other federates. */
  Moment firstElsewhere(Moment into) {
    into.clear();
    for (int federate = 0; federate < pending.length; federate++) {
      if (federate != self) {
        into.lower(pending[federate]);
      }
    }
    return into;
  }
}
