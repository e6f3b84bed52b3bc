package org.fedevs.legacy.internal.feed;

import java.util.ArrayList;
import java.util.List;
import org.fedevs.model.Atomic;
import org.fedevs.model.Output;

/** Sends a timetable's values. Those of one time go out together, in the file's order. */
final class Feed extends Atomic {
  private final Timetable timetable;
  private final List<Output<Object>> outputs = new ArrayList<>();
  private int next;

  Feed(Timetable timetable) {
    this.timetable = timetable;
    timetable.ports().forEach((name, type) -> outputs.add(output(name, type)));
  }

  @Override
  protected void initialize() {
    holdUntil(timetable.time(0));
  }

  @Override
  protected void output() {
    for (int entry = next; timetable.time(entry) == now(); entry++) {
      outputs.get(timetable.port(entry)).send(timetable.value(entry));
    }
  }

  @Override
  protected void internal() {
    while (timetable.time(next) == now()) {
      next++;
    }
    holdUntil(timetable.time(next));
  }
}
