package org.fedevs.federation.internal.protocol;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.fedevs.internal.value.ByteSink;
import org.fedevs.internal.value.ByteSource;

/**
 * The account of one federate's work and waiting. It is written once per round, never per event, by
 * one thread, on which its listener is called too. A federate also keeps copies of its peers'.
 */
public final class Activity {
  /** Busy and waiting nanoseconds, and the simulated time at their end. */
  public record Span(long busy, long waiting, double time) {}

  private static final int MOST_SPANS = 200;
  private static final long SAMPLE_INTERVAL = TimeUnit.MILLISECONDS.toNanos(100);

  final long[] messages;
  final long[] bytes;
  final long[] waitingFor;
  long transitions;
  long rounds;
  long queueDepth;
  double simulatedTime;

  /** Whether the listener has been told more than the peers have. */
  boolean news;

  private final Consumer<Activity> listener;
  private final List<Span> spans = new ArrayList<>();
  private long busy;
  private long waiting;
  private long spanLength = TimeUnit.MICROSECONDS.toNanos(100);
  private long busyInSpans;
  private long waitingInSpans;
  private long sampledAt;

  /** An empty account that tells its listener about ten times a second, and at the end. */
  public Activity(int federates, Consumer<Activity> listener) {
    this.listener = listener;
    messages = new long[federates];
    bytes = new long[federates];
    waitingFor = new long[federates];
  }

  /** The transitions so far. */
  public long transitions() {
    return transitions;
  }

  /** The rounds so far. */
  public long rounds() {
    return rounds;
  }

  /** The values that wait for their time. */
  public long queueDepth() {
    return queueDepth;
  }

  /** The time that the whole federation has reached. */
  public double simulatedTime() {
    return simulatedTime;
  }

  /** The nanoseconds spent working. */
  public long busy() {
    return busy;
  }

  /** The nanoseconds spent waiting. */
  public long waiting() {
    return waiting;
  }

  /** The nanoseconds spent waiting in rounds in which a peer was the busiest. */
  public long waitingFor(int peer) {
    return waitingFor[peer];
  }

  /** The values sent to a peer. */
  public long messages(int peer) {
    return messages[peer];
  }

  /** The bytes of the values sent to a peer. */
  public long bytes(int peer) {
    return bytes[peer];
  }

  /** The run so far, in spans of about equal length. */
  public List<Span> spans() {
    return List.copyOf(spans);
  }

  void addBusy(long nanos) {
    busy += nanos;
  }

  /** Adds waiting for a peer or, if that is negative, for the world outside. */
  void addWaiting(long nanos, int peer) {
    waiting += nanos;
    if (peer >= 0) {
      waitingFor[peer] += nanos;
    }
    if (busy + waiting - busyInSpans - waitingInSpans >= spanLength) {
      closeSpan();
    }
    if (busy + waiting - sampledAt >= SAMPLE_INTERVAL) {
      sampledAt = busy + waiting;
      news = true;
      listener.accept(this);
    }
  }

  void finish() {
    closeSpan();
    listener.accept(this);
  }

  private void closeSpan() {
    if (spans.size() == MOST_SPANS) {
      for (int i = 0; i < MOST_SPANS / 2; i++) {
        Span one = spans.get(2 * i);
        Span next = spans.get(2 * i + 1);
        spans.set(i, new Span(one.busy + next.busy, one.waiting + next.waiting, next.time));
      }
      spans.subList(MOST_SPANS / 2, MOST_SPANS).clear();
      spanLength = (busy + waiting) / (MOST_SPANS / 2);
    }
    spans.add(new Span(busy - busyInSpans, waiting - waitingInSpans, simulatedTime));
    busyInSpans = busy;
    waitingInSpans = waiting;
  }

  /** Writes all but the spans. */
  void writeTotals(ByteSink out) {
    out.writeDouble(simulatedTime);
    out.writeLong(queueDepth);
    out.writeLong(transitions);
    out.writeLong(rounds);
    out.writeLong(busy);
    out.writeLong(waiting);
    for (int peer = 0; peer < messages.length; peer++) {
      out.writeLong(messages[peer]);
      out.writeLong(bytes[peer]);
      out.writeLong(waitingFor[peer]);
    }
  }

  void write(ByteSink out) {
    writeTotals(out);
    out.writeInt(spans.size());
    for (Span span : spans) {
      out.writeLong(span.busy);
      out.writeLong(span.waiting);
      out.writeDouble(span.time);
    }
  }

  /** Takes the totals that a peer wrote, and tells the listener. */
  void readTotals(ByteSource in) throws IOException {
    simulatedTime = in.readDouble();
    queueDepth = in.readLong();
    transitions = in.readLong();
    rounds = in.readLong();
    busy = in.readLong();
    waiting = in.readLong();
    for (int peer = 0; peer < messages.length; peer++) {
      messages[peer] = in.readLong();
      bytes[peer] = in.readLong();
      waitingFor[peer] = in.readLong();
    }
    listener.accept(this);
  }

  void read(ByteSource in) throws IOException {
    readTotals(in);
    for (int left = Frames.readCount(in); left > 0; left--) {
      spans.add(new Span(in.readLong(), in.readLong(), in.readDouble()));
    }
  }
}
