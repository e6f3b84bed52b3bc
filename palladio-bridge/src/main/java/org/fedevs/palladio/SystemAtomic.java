package org.fedevs.palladio;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fedevs.internal.io.Suggestions;
import org.fedevs.model.Atomic;
import org.fedevs.model.Input;
import org.fedevs.model.Output;
import org.fedevs.palladio.extension.Protocol;
import org.fedevs.palladio.internal.engine.Engine;
import org.fedevs.palladio.internal.measure.Meters;

/** The engine as an atomic: its deadline is the end of the earliest activity of any user. */
final class SystemAtomic extends Atomic {
  final Input<Request> start = input("start", Request.class, this::start);
  final Output<Completion> completion = output("completion", Completion.class);

  private final Engine engine;
  private final List<Completion> unsent;
  private final Map<String, Protocol> scenarios = new LinkedHashMap<>();

  SystemAtomic(Preparation prepared, String prefix) {
    engine = prepared.engine();
    unsent = prepared.completions();
    prepared.scenarios().forEach(scenario -> scenarios.put(scenario.name(), scenario.protocol()));
    Meters meters = prepared.meters();
    meters
        .results()
        .forEach((name, value) -> result(prefix + name, () -> value.applyAsDouble(now())));
    chart(
        prefix + "Utilisation over time",
        "simulated time",
        "busy fraction",
        () ->
            meters.utilisations().entrySet().stream()
                .map(each -> each.getValue().series(each.getKey(), now()))
                .toList());
  }

  @Override
  protected void initialize() {
    engine.start(random(), warmUpTime());
    holdUntil(engine.nextTime());
  }

  private void start(Request request) {
    Protocol scenario = scenarios.get(request.scenario());
    if (scenario == null && request.scenario().isEmpty() && scenarios.size() == 1) {
      scenario = scenarios.values().iterator().next();
    } else if (scenario == null) {
      throw new IllegalArgumentException(
          "there is no usage scenario '"
              + request.scenario()
              + "'"
              + Suggestions.hint(request.scenario(), scenarios.keySet()));
    }
    engine.advanceTo(now());
    engine.launch(scenario).put(Preparation.REQUEST, request);
  }

  @Override
  protected void external() {
    advance();
  }

  @Override
  protected void output() {
    for (int i = 0; i < unsent.size(); i++) {
      completion.send(unsent.get(i));
    }
  }

  @Override
  protected void internal() {
    unsent.clear();
    advance();
  }

  private void advance() {
    engine.advanceTo(now());
    holdUntil(unsent.isEmpty() ? engine.nextTime() : now());
  }
}
