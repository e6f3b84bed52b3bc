package org.fedevs.palladio.internal.interpreters;

import org.fedevs.palladio.expression.Expression;
import org.fedevs.palladio.expression.Variables;
import org.fedevs.palladio.extension.Extension;
import org.fedevs.palladio.extension.Progress;
import org.fedevs.palladio.extension.Protocol;
import org.fedevs.palladio.extension.Setup;
import org.fedevs.palladio.internal.engine.Frame;

/** Closed workloads, scenarios and user delays. */
public final class Usage implements Extension {
  @Override
  public void extend(Setup setup) {
    setup.interpret(
        "ClosedWorkload",
        Setup.EFFECT,
        workload -> {
          Protocol scenario = setup.protocol(workload.parent().orElseThrow());
          Expression thinkTime = workload.expression("thinkTime_ClosedWorkload");
          // Even a think time of zero goes through the clock, so that the kernel sees an endless
          // loop.
          return step ->
              step.visits() % 2 == 0
                  ? Interpreters.push(step, scenario)
                  : step.waitFor(Math.max(0, thinkTime.number(Variables.NONE, step.random())));
        });
    setup.interpret(
        "UsageScenario",
        Setup.CONTEXT,
        scenario ->
            step -> {
              step.put(Frame.KEY, new Frame(Variables.NONE));
              return Progress.DONE;
            });
    setup.interpret(
        "UsageScenario",
        Setup.EFFECT,
        scenario -> {
          Protocol behaviour = setup.protocol(scenario.child("scenarioBehaviour_UsageScenario"));
          return step -> step.visits() == 0 ? Interpreters.push(step, behaviour) : Progress.DONE;
        });
    setup.interpret(
        "Delay",
        Setup.EFFECT,
        delay -> {
          Expression time = delay.expression("timeSpecification_Delay");
          return step ->
              step.visits() == 0
                  ? Interpreters.pause(step, time.number(Variables.NONE, step.random()))
                  : Progress.DONE;
        });
  }
}
