package org.fedevs.legacy.internal.feed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fedevs.value.TypeToken;

/** Values in order of time, each for one port. Filled once, then shared by every run. */
final class Timetable {
  private final Map<String, TypeToken<Object>> ports = new LinkedHashMap<>();
  private final List<Object> values = new ArrayList<>();
  private double[] times = new double[64];
  private int[] portNumbers = new int[64];

  void addPort(String name, TypeToken<Object> type) {
    ports.put(name, type);
  }

  void add(double time, int port, Object value) {
    if (size() == times.length) {
      times = Arrays.copyOf(times, size() + size() / 2);
      portNumbers = Arrays.copyOf(portNumbers, times.length);
    }
    times[size()] = time;
    portNumbers[size()] = port;
    values.add(value);
  }

  Map<String, TypeToken<Object>> ports() {
    return ports;
  }

  int size() {
    return values.size();
  }

  /** The time of an entry; infinite past the last. */
  double time(int entry) {
    return entry < size() ? times[entry] : Double.POSITIVE_INFINITY;
  }

  int port(int entry) {
    return portNumbers[entry];
  }

  Object value(int entry) {
    return values.get(entry);
  }
}
