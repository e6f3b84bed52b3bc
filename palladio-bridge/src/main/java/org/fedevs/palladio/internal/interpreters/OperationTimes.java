package org.fedevs.palladio.internal.interpreters;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.fedevs.palladio.extension.ComponentInstance;
import org.fedevs.palladio.extension.Element;
import org.fedevs.palladio.extension.Extension;
import org.fedevs.palladio.extension.Key;
import org.fedevs.palladio.extension.Setup;
import org.fedevs.palladio.extension.Step;
import org.fedevs.palladio.internal.architecture.Assembly;
import org.fedevs.palladio.internal.architecture.Instance;
import org.fedevs.palladio.internal.engine.Engine;
import org.fedevs.palladio.internal.measure.Meters;
import org.fedevs.palladio.internal.measure.ResponseTimes;
import org.fedevs.palladio.internal.measure.Totals;

/** Measures each operation of each instance, from its behaviour's start to its end. */
public record OperationTimes(Assembly assembly, Engine engine, Meters meters) implements Extension {
  private record Meter(Totals running, ResponseTimes reported) {}

  @Override
  public void extend(Setup setup) {
    setup.observe(Interpreters.SEFF, this::observer);
  }

  private Consumer<Step> observer(Element seff) {
    Map<ComponentInstance, Meter> byInstance = new HashMap<>();
    for (Instance instance : assembly.instancesOf(Components.component(seff))) {
      Meter meter = new Meter(new Totals(), new ResponseTimes());
      String name =
          meters.add(
              "operation."
                  + instance.name()
                  + "."
                  + seff.reference("describedService__SEFF").name(),
              meter.running);
      meter.reported.declare(
          name, (result, value) -> meters.result(result, end -> value.getAsDouble()));
      byInstance.put(instance, meter);
    }
    return step -> {
      Meter meter = requireNonNull(byInstance.get(step.get(Key.COMPONENT)));
      double time = step.now() - step.startTime();
      boolean failed = step.find(Key.FAILURE) != null;
      meter.running.add(time, failed);
      if (step.now() >= engine.warmUpTime()) {
        meter.reported.add(time, failed);
      }
    };
  }
}
