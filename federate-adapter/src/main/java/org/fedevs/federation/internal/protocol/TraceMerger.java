package org.fedevs.federation.internal.protocol;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.fedevs.federation.internal.protocol.TraceRow.Kind;
import org.fedevs.internal.plan.Plan;

/**
 * Puts the federates' traces together, an instant at a time, in the order of the single run.
 *
 * <p>In Parallel DEVS that is by step and atomic. In Classic DEVS the delayed deliveries come
 * first, by receiver. Then come the steps, always the one that Select prefers among the federates'
 * next ones, each with its deliveries in other federates put back in their places.
 */
final class TraceMerger {
  /** A Classic delivery has a line for the input and one for the external transition. */
  private static final int LINES_PER_DELIVERY = 2;

  private final Plan plan;
  private final Consumer<String> file;
  private final List<Deque<TraceRow>> waiting = new ArrayList<>();

  TraceMerger(Plan plan, int federates, Consumer<String> file) {
    this.plan = plan;
    this.file = file;
    for (int federate = 0; federate < federates; federate++) {
      waiting.add(new ArrayDeque<>());
    }
  }

  void add(int federate, TraceRow row) {
    waiting.get(federate).add(row);
  }

  void flushBefore(double end) {
    for (double time = firstTime(); time < end; time = firstTime()) {
      List<Deque<TraceRow>> instant = new ArrayList<>();
      for (Deque<TraceRow> rows : waiting) {
        Deque<TraceRow> taken = new ArrayDeque<>(0);
        while (!rows.isEmpty() && rows.element().time() == time) {
          taken.add(rows.remove());
        }
        instant.add(taken);
      }
      if (plan.parallel()) {
        instant.stream()
            .flatMap(Deque::stream)
            .sorted(Comparator.comparingLong(TraceRow::order).thenComparingInt(TraceRow::atomic))
            .forEachOrdered(row -> file.accept(row.line()));
      } else {
        writeSteps(instant, writeDelayedDeliveries(instant));
      }
    }
  }

  private double firstTime() {
    double time = Double.POSITIVE_INFINITY;
    for (Deque<TraceRow> rows : waiting) {
      time = rows.isEmpty() ? time : Math.min(time, rows.element().time());
    }
    return time;
  }

  /** Takes the loose rows out, and returns those of them that belong to another's step. */
  private Map<Integer, Deque<String>> writeDelayedDeliveries(List<Deque<TraceRow>> instant) {
    Map<Integer, Deque<String>> loose = new TreeMap<>();
    Map<Integer, Integer> claimed = new HashMap<>();
    for (Deque<TraceRow> rows : instant) {
      for (TraceRow row : rows) {
        if (row.kind() == Kind.LOOSE) {
          loose.computeIfAbsent(row.atomic(), atomic -> new ArrayDeque<>()).add(row.line());
        } else if (row.kind() == Kind.ELSEWHERE) {
          claimed.merge(row.atomic(), LINES_PER_DELIVERY, Integer::sum);
        }
      }
      rows.removeIf(row -> row.kind() == Kind.LOOSE);
    }
    loose.forEach(
        (atomic, lines) -> {
          while (lines.size() > claimed.getOrDefault(atomic, 0)) {
            file.accept(lines.remove());
          }
        });
    return loose;
  }

  private void writeSteps(List<Deque<TraceRow>> instant, Map<Integer, Deque<String>> elsewhere) {
    PriorityQueue<Deque<TraceRow>> next =
        new PriorityQueue<>(
            Comparator.<Deque<TraceRow>>comparingLong(rows -> rows.element().order())
                .thenComparingInt(rows -> plan.select().rank(rows.element().atomic())));
    instant.stream().filter(rows -> !rows.isEmpty()).forEach(next::add);
    while (!next.isEmpty()) {
      Deque<TraceRow> rows = next.remove();
      do {
        TraceRow row = rows.remove();
        file.accept(row.line());
        for (int i = 0; row.kind() == Kind.ELSEWHERE && i < LINES_PER_DELIVERY; i++) {
          file.accept(Objects.requireNonNull(elsewhere.get(row.atomic())).remove());
        }
      } while (!rows.isEmpty() && rows.element().kind() != Kind.OPENS_STEP);
      if (!rows.isEmpty()) {
        next.add(rows);
      }
    }
  }
}
