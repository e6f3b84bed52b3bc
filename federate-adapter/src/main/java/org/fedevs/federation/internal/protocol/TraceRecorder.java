package org.fedevs.federation.internal.protocol;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.fedevs.federation.internal.partition.Split;
import org.fedevs.federation.internal.protocol.TraceRow.Kind;
import org.fedevs.internal.record.History.Event;
import org.fedevs.internal.record.TraceSink;
import org.fedevs.internal.value.ByteSink;
import org.fedevs.internal.value.ByteSource;
import org.jspecify.annotations.Nullable;

/** Takes an engine's trace and sends it, round by round, to the federate that writes the file. */
final class TraceRecorder implements TraceSink {
  private static final int ROW_OVERHEAD = 25;

  private final int self;
  private final boolean parallel;
  private final boolean lockStep;
  private final IntSupplier parallelStep;
  private final @Nullable TraceMerger merger;
  private final List<TraceRow> rows = new ArrayList<>();
  private long size;
  private long round;
  private double stepTime = Double.NaN;
  private boolean stepHasFired;

  /** Only the federate that writes the file has a merger. */
  TraceRecorder(Split split, int self, IntSupplier parallelStep, @Nullable TraceMerger merger) {
    this.self = self;
    this.parallelStep = parallelStep;
    this.merger = merger;
    parallel = split.plan().parallel();
    lockStep = split.lockStepCause().isPresent();
  }

  @Override
  public void row(double time, int atomic, Event event, String line) {
    if (parallel) {
      add(new TraceRow(time, parallelStep.getAsInt(), Kind.IN_STEP, atomic, line));
    } else if (event == Event.INPUT || event == Event.EXTERNAL) {
      add(new TraceRow(time, round, time == stepTime ? Kind.IN_STEP : Kind.LOOSE, atomic, line));
    } else {
      Kind kind = stepHasFired || time != stepTime ? Kind.OPENS_STEP : Kind.IN_STEP;
      add(new TraceRow(time, round, kind, atomic, line));
      stepTime = time;
      stepHasFired = event == Event.INTERNAL;
    }
  }

  /** The current Classic step sends a value without delay to another federate's atomic. */
  void deliveryElsewhere(double time, int receiver) {
    add(new TraceRow(time, round, Kind.ELSEWHERE, receiver, ""));
  }

  /** The engine is between steps, in a round. */
  void beginCall(long currentRound) {
    stepTime = Double.NaN;
    round = lockStep ? currentRound : 0;
  }

  /** About the bytes that have not been sent yet. */
  long size() {
    return size;
  }

  /** Ends a frame with the rows since the last one. */
  void write(ByteSink out) {
    for (TraceRow row : rows) {
      if (merger == null) {
        row.write(out);
      } else {
        merger.add(self, row);
      }
    }
    rows.clear();
    size = 0;
  }

  /** Reads the end of a peer's frame. */
  void read(ByteSource in, int peer) throws IOException {
    while (merger != null && in.remaining() > 0) {
      merger.add(peer, TraceRow.read(in));
    }
  }

  /** No federate has rows before this time left to send. */
  void completeBefore(double time) {
    if (merger != null) {
      merger.flushBefore(time);
    }
  }

  private void add(TraceRow row) {
    rows.add(row);
    size += ROW_OVERHEAD + row.line().length();
  }
}
