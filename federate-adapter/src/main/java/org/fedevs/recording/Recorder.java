package org.fedevs.recording;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.fedevs.error.RunFailedException;
import org.fedevs.federation.internal.Witness;
import org.fedevs.internal.engine.Engine;
import org.fedevs.internal.io.FileErrors;
import org.fedevs.internal.json.Json;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.tree.InputNode;
import org.fedevs.run.RunOptions;
import org.jspecify.annotations.Nullable;

/**
 * Writes a recording in order of arrival. A line waits until the federate's clock has passed its
 * time, so that a file cut short anywhere is complete before its last instant.
 */
final class Recorder implements Witness {
  /** Places within a round of an instant. Between them come the upstream federates, by rank. */
  private static final long DUE_AT_THE_START = -1;

  private static final long IN_TURN = Long.MAX_VALUE;

  private record Line(long round, long place, ObjectNode json) {}

  private record Run(Plan plan, Engine engine, boolean lockStep, Values values, OutputStream out) {}

  private final String federate;
  private final Path file;
  private final NavigableMap<Double, List<Line>> waiting = new TreeMap<>();
  private @Nullable Run run;
  private double roundTime = -1;
  private long round;

  Recorder(String federate, Path file) {
    this.federate = federate;
    this.file = file;
  }

  @Override
  public void begin(
      Plan plan, RunOptions options, IntPredicate owns, Engine engine, boolean lockStep) {
    waiting.clear();
    roundTime = -1;
    try {
      OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16);
      run = new Run(plan, engine, lockStep, new Values(plan.codecs()), out);
      write(Header.of(federate, plan, options, owns));
      out.flush();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void sent(double time, int phase, int sender, InputNode input, Object value) {
    ObjectNode line = crossing(time, "out", input, phase).put("from", path(sender));
    run().values().write(input, value, line);
    hold(time, isImmediate(phase) ? IN_TURN : DUE_AT_THE_START, line);
  }

  @Override
  public void received(double time, int phase, int sender, InputNode input, Object value) {
    ObjectNode line = crossing(time, "in", input, phase);
    long place = DUE_AT_THE_START;
    if (!isImmediate(phase)) {
      line.put("from", path(sender));
    } else if (run().lockStep()) {
      place = IN_TURN;
      noteImminent(time, line);
    } else {
      place = sender;
    }
    run().values().write(input, value, line);
    hold(time, place, line);
  }

  @Override
  public void injected(double time, long round, InputNode input, Object value) {
    if (round > 0) {
      roundTime = time;
      this.round = round;
    }
    ObjectNode line = crossing(time, "outside", input, 0);
    run().values().write(input, value, line);
    hold(time, DUE_AT_THE_START, line);
  }

  @Override
  public void firing(int atomic) {
    double time = run().engine().now();
    ObjectNode line = line(time).put("step", path(atomic));
    noteImminent(time, line);
    hold(time, IN_TURN, line);
  }

  @Override
  public void end(boolean succeeded, double time) {
    if (run == null) {
      return;
    }
    try (OutputStream out = run.out()) {
      writeBefore(succeeded ? Math.nextUp(time) : Double.POSITIVE_INFINITY);
      write(
          Json.MAPPER
              .createObjectNode()
              .put("time", time)
              .put("end", succeeded ? "finished" : "failed"));
      out.flush();
    } catch (IOException e) {
      throw failure(e);
    } finally {
      run = null;
    }
  }

  private boolean isImmediate(int phase) {
    return !run().plan().parallel() && phase == Engine.IMMEDIATE;
  }

  private ObjectNode line(double time) {
    ObjectNode line = Json.MAPPER.createObjectNode().put("time", time);
    return time == roundTime ? line.put("round", round) : line;
  }

  private ObjectNode crossing(double time, String kind, InputNode input, int phase) {
    ObjectNode line = line(time).put(kind, input.path());
    return phase == 0 ? line : line.put("phase", phase);
  }

  /** A Select table's choice among the others depends on who is imminent here. */
  private void noteImminent(double time, ObjectNode line) {
    if (hasTables() && run().engine().now() == time) {
      ArrayNode paths = line.putArray("imminent");
      for (int atomic : run().engine().imminent()) {
        paths.add(path(atomic));
      }
    }
  }

  private boolean hasTables() {
    return run().plan().select().hasTables();
  }

  private void hold(double time, long place, ObjectNode json) {
    Line line = new Line(json.path("round").asLong(), place, json);
    waiting.computeIfAbsent(time, key -> new ArrayList<>()).add(line);
    try {
      writeBefore(Math.min(time, run().engine().now()));
      run().out().flush();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private void writeBefore(double time) throws IOException {
    while (!waiting.isEmpty() && waiting.firstKey() < time) {
      List<Line> instant = waiting.pollFirstEntry().getValue();
      instant.sort(Comparator.comparingLong(Line::round).thenComparingLong(Line::place));
      boolean stepsMatter = hasTables() || instant.stream().anyMatch(l -> l.json().has("phase"));
      for (Line line : instant) {
        if (stepsMatter || !line.json().has("step")) {
          write(line.json());
        }
      }
    }
  }

  private void write(Object line) throws IOException {
    run().out().write(Json.MAPPER.writeValueAsBytes(line));
    run().out().write('\n');
  }

  private String path(int atomic) {
    return run().plan().atomic(atomic).path();
  }

  private Run run() {
    return Objects.requireNonNull(run, "the recording has not begun");
  }

  private RunFailedException failure(IOException cause) {
    return new RunFailedException(
        file + ": cannot be written: " + FileErrors.reason(file, cause), cause);
  }
}
