package org.fedevs.palladio.internal.measure;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.fedevs.error.BadInputException;

/** All that one run measures, by name: for the report, and for rules to watch. */
public final class Meters {
  private final Map<String, Utilisation> utilisations = new LinkedHashMap<>();
  private final Map<String, Totals> totals = new LinkedHashMap<>();
  private final Map<String, DoubleUnaryOperator> results = new LinkedHashMap<>();
  private final Totals overall = new Totals();

  /** Adds a resource. Names need not be unique in Palladio, so a repeated one gets a number. */
  public String add(String name, Utilisation utilisation) {
    String unique = unique(name, utilisations.keySet());
    utilisations.put(unique, utilisation);
    result("utilisation." + unique, utilisation::mean);
    return unique;
  }

  /** Adds a scenario or operation, and returns its unique name. */
  public String add(String name, Totals running) {
    String unique = unique(name, totals.keySet());
    totals.put(unique, running);
    return unique;
  }

  /** Adds a result that follows from the run's end time. */
  public void result(String name, DoubleUnaryOperator value) {
    if (results.putIfAbsent(name, value) != null) {
      throw new BadInputException(name, "two results have this name");
    }
  }

  /** The resources. */
  public Map<String, Utilisation> utilisations() {
    return Collections.unmodifiableMap(utilisations);
  }

  /** The scenarios and operations, warm-up included. */
  public Map<String, Totals> totals() {
    return Collections.unmodifiableMap(totals);
  }

  /** All scenarios together, warm-up included. */
  public Totals overall() {
    return overall;
  }

  /** The results. */
  public Map<String, DoubleUnaryOperator> results() {
    return Collections.unmodifiableMap(results);
  }

  /** A name, with {@code #2}, {@code #3} and so on added if it is taken. */
  public static String unique(String name, Set<String> taken) {
    String unique = name;
    for (int number = 2; taken.contains(unique); number++) {
      unique = name + "#" + number;
    }
    return unique;
  }
}
