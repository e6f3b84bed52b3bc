package org.fedevs.palladio;

import java.util.HashMap;
import java.util.Map;
import org.fedevs.internal.io.Suggestions;
import org.fedevs.palladio.extension.Architecture;
import org.fedevs.palladio.extension.Measurements;
import org.fedevs.palladio.extension.Rule;
import org.fedevs.palladio.internal.engine.Engine;
import org.fedevs.palladio.internal.measure.Meters;
import org.fedevs.palladio.internal.measure.Totals;

/** Applies one rule once per period, and shows it the measurements of that period. */
final class RuleTimer implements Measurements {
  private final Rule rule;
  private final double period;
  private final Engine engine;
  private final Meters meters;
  private final Architecture architecture;
  private final int alarm;
  private final Map<String, Totals> earlierTotals = new HashMap<>();
  private final Map<String, Double> earlierBusyTimes = new HashMap<>();
  private Totals earlierOverall = new Totals();
  private long ticks;

  RuleTimer(Rule rule, double period, Engine engine, Meters meters, Architecture architecture) {
    this.rule = rule;
    this.period = period;
    this.engine = engine;
    this.meters = meters;
    this.architecture = architecture;
    alarm =
        engine
            .alarms()
            .add(
                () -> {
                  this.rule.apply(this, this.architecture);
                  start();
                });
  }

  /** Begins a period. */
  void start() {
    earlierOverall = meters.overall().copy();
    meters.totals().forEach((name, totals) -> earlierTotals.put(name, totals.copy()));
    meters.utilisations().forEach((name, each) -> earlierBusyTimes.put(name, each.busyTime(now())));
    engine.alarms().set(alarm, ++ticks * period);
  }

  @Override
  public double now() {
    return engine.now();
  }

  @Override
  public long completed() {
    return meters.overall().since(earlierOverall).completed();
  }

  @Override
  public long failed() {
    return meters.overall().since(earlierOverall).failed();
  }

  @Override
  public double meanResponse() {
    return meters.overall().since(earlierOverall).mean();
  }

  @Override
  public double meanResponse(String name) {
    return named(meters.totals(), name).since(named(earlierTotals, name)).mean();
  }

  @Override
  public double utilisation(String resource) {
    return (named(meters.utilisations(), resource).busyTime(now())
            - named(earlierBusyTimes, resource))
        / period;
  }

  private static <T> T named(Map<String, T> all, String name) {
    T found = all.get(name);
    if (found == null) {
      throw new IllegalArgumentException(
          "nothing called '" + name + "' is measured" + Suggestions.hint(name, all.keySet()));
    }
    return found;
  }
}
