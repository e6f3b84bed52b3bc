package org.fedevs.internal.record;

import java.io.IOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.fedevs.error.BadInputException;
import org.fedevs.error.Problem;
import org.fedevs.internal.hash.PathHash;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.tree.AtomicNode;
import org.fedevs.internal.tree.InputNode;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.internal.tree.OutputNode;
import org.fedevs.internal.tree.PortNode;
import org.fedevs.internal.value.ByteSink;
import org.fedevs.value.Codec;
import org.jspecify.annotations.Nullable;

/**
 * Is told of every event of one engine's atomics, and hashes, traces or counts them. An engine that
 * needs none of that has no history at all.
 */
public final class History {
  /** What a row of a trace tells of. */
  public enum Event {
    OUTPUT,
    INTERNAL,
    INPUT,
    EXTERNAL;

    final String word = name().toLowerCase(Locale.ROOT);
  }

  private record Row(double time, int atomic, Event event, String line) {}

  private final Plan plan;
  private final long @Nullable [] hashes;
  private final long @Nullable [] transitions;
  private final @Nullable TraceSink trace;
  private final Map<Type, Codec<Object>> codecs = new HashMap<>();
  private final ByteSink bytes = new ByteSink();

  /** The rows of the current step of Parallel DEVS, in which atomics have no order of their own. */
  private final List<Row> step = new ArrayList<>();

  /** Refuses a digest of values that have no canonical bytes. */
  public History(Plan plan, boolean digest, boolean count, @Nullable TraceSink trace) {
    this.plan = plan;
    this.trace = trace;
    hashes = digest ? new long[plan.size()] : null;
    transitions = count ? new long[plan.size()] : null;
    if (digest) {
      findCodecs();
    }
  }

  /** An atomic has sent a value. */
  public void output(double time, OutputNode port, Object value) {
    note(time, (AtomicNode) Nodes.owner(port), Event.OUTPUT, port, value);
  }

  /** An atomic makes an internal transition. */
  public void internal(double time, AtomicNode atomic) {
    note(time, atomic, Event.INTERNAL, null, "");
  }

  /** An atomic is given a value. */
  public void input(double time, InputNode port, Object value) {
    note(time, Nodes.receiver(port), Event.INPUT, port, value);
  }

  /** An atomic ends an external transition. */
  public void external(double time, AtomicNode atomic) {
    note(time, atomic, Event.EXTERNAL, null, "");
  }

  /** A step of Parallel DEVS is over. */
  public void endStep() {
    if (trace != null) {
      step.sort(Comparator.comparingInt(Row::atomic));
      for (Row row : step) {
        trace.row(row.time, row.atomic, row.event, row.line);
      }
      step.clear();
    }
  }

  /** The internal and external transitions of each atomic so far, by number. */
  public long[] transitions() {
    return Objects.requireNonNull(transitions, "transitions are not counted").clone();
  }

  /** The digest of some atomics. Digests of different atomics add up. */
  public long digest(AtomicNode[] atomics) {
    long sum = 0;
    if (hashes != null) {
      for (AtomicNode atomic : atomics) {
        sum += absorb(Nodes.pathHash(atomic), hashes[Nodes.number(atomic)]);
      }
    }
    return sum;
  }

  private void note(
      double time, AtomicNode atomic, Event event, @Nullable PortNode port, Object value) {
    int number = Nodes.number(atomic);
    if (transitions != null && port == null) {
      transitions[number]++;
    }
    if (hashes != null) {
      long hash = absorb(hashes[number], Double.doubleToRawLongBits(time));
      hash = absorb(absorb(hash, event.word.charAt(0)), event.word.length());
      hashes[number] = port == null ? hash : absorbValue(hash, port, value);
    }
    if (trace != null) {
      String line = CsvTrace.line(time, atomic, event.word, port, value);
      if (plan.parallel()) {
        step.add(new Row(time, number, event, line));
      } else {
        trace.row(time, number, event, line);
      }
    }
  }

  private long absorbValue(long start, PortNode port, Object value) {
    bytes.reset();
    try {
      Objects.requireNonNull(codecs.get(port.type())).write(value, bytes);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "a value on '" + port.name() + "' cannot enter the digest: " + e.getMessage(), e);
    }
    long hash = absorb(PathHash.append(start, port.name()), bytes.size());
    byte[] array = bytes.array();
    long word = 0;
    for (int i = 0; i < bytes.size(); i++) {
      word = word << 8 | (array[i] & 0xff);
      if ((i & 7) == 7) {
        hash = absorb(hash, word);
      }
    }
    return absorb(hash, word);
  }

  private static long absorb(long hash, long word) {
    // The constant keeps zero from being a fixed point.
    return PathHash.mix((hash ^ word) + 0x9e3779b97f4a7c15L);
  }

  private void findCodecs() {
    List<Problem> problems = new ArrayList<>();
    for (int number = 0; number < plan.size(); number++) {
      for (PortNode port : Nodes.members(plan.atomic(number), PortNode.class)) {
        if (!codecs.containsKey(port.type())) {
          codecs.put(port.type(), plan.codecs().canonical(port.type()));
          for (String cause : plan.codecs().problems(port.type())) {
            problems.add(new Problem(port.path(), "its values cannot enter a digest: " + cause));
          }
        }
      }
    }
    if (!problems.isEmpty()) {
      throw new BadInputException(problems);
    }
  }
}
