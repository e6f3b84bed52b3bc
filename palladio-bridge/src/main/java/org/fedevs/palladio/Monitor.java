package org.fedevs.palladio;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fedevs.model.Atomic;
import org.fedevs.model.Counter;
import org.fedevs.model.Input;
import org.fedevs.model.Tally;
import org.fedevs.palladio.internal.measure.ResponseTimes;
import org.fedevs.palladio.internal.measure.Timeline;

/** Measures the usage scenarios from their completions. */
class Monitor extends Atomic {
  final Input<Completion> completion = input("completion", Completion.class, this::measure);
  final Counter completed;

  private final Counter failed;
  private final Tally meanResponse;
  private final Map<String, Meter> scenarios = new LinkedHashMap<>();

  private record Meter(String name, ResponseTimes times, Timeline course) {}

  Monitor(List<String> names, String prefix) {
    completed = counter(prefix + "completed");
    failed = counter(prefix + "failed");
    meanResponse = tally(prefix + "meanResponse");
    for (String name : names) {
      Meter meter = new Meter(name, new ResponseTimes(), new Timeline());
      meter.times.declare(prefix + "scenario." + name, this::result);
      scenarios.put(name, meter);
    }
    chart(
        prefix + "Response-time distribution",
        "response time",
        "share of runs at most this long",
        () ->
            scenarios.values().stream()
                .map(meter -> meter.times.distribution(meter.name))
                .toList());
    chart(
        prefix + "Response time over time",
        "simulated time",
        "mean response time",
        () ->
            scenarios.values().stream()
                .map(meter -> meter.course.series(meter.name, now()))
                .toList());
  }

  private void measure(Completion run) {
    Meter meter = requireNonNull(scenarios.get(run.scenario()));
    if (run.failed()) {
      failed.increment();
    } else {
      completed.increment();
      meanResponse.add(run.responseTime());
      meter.course.add(now(), run.responseTime());
    }
    if (now() >= warmUpTime()) {
      meter.times.add(run.responseTime(), run.failed());
    }
  }
}
