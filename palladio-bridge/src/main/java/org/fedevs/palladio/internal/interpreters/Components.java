package org.fedevs.palladio.internal.interpreters;

import java.util.List;
import org.fedevs.palladio.expression.Expression;
import org.fedevs.palladio.extension.Element;
import org.fedevs.palladio.extension.Extension;
import org.fedevs.palladio.extension.Interpreter;
import org.fedevs.palladio.extension.Progress;
import org.fedevs.palladio.extension.Setup;
import org.fedevs.palladio.extension.Step;
import org.fedevs.palladio.internal.architecture.Assembly;
import org.fedevs.palladio.internal.architecture.Assignments;
import org.fedevs.palladio.internal.architecture.Instance;
import org.fedevs.palladio.internal.engine.Frame;
import org.fedevs.palladio.internal.resource.Semaphore;

/** What belongs to a component instance: its parameters, its passive resources and its results. */
public record Components(Assembly assembly) implements Extension {
  static final String ACQUIRED = "passiveresource_AcquireAction";

  private static final String PASSIVE = "passiveResource_BasicComponent";

  @Override
  public void extend(Setup setup) {
    setup.interpret(
        Interpreters.SEFF, this::hasParameters, Setup.CONTEXT, seff -> Components::bindParameters);
    setup.interpret(
        Interpreters.SEFF,
        seff -> Interpreters.has(PASSIVE).test(component(seff)),
        Setup.CONTEXT,
        Components::openSemaphores);
    setup.interpret(
        "AcquireAction",
        Setup.EFFECT,
        action -> {
          Element resource = action.reference(ACQUIRED);
          return step ->
              step.visits() == 0
                  ? acquire(step, Instance.of(step).semaphore(resource))
                  : Progress.DONE;
        });
    setup.interpret(
        "ReleaseAction",
        Setup.EFFECT,
        action -> {
          Element resource = action.reference("passiveResource_ReleaseAction");
          return step -> {
            Instance.of(step).semaphore(resource).release();
            return Progress.DONE;
          };
        });
    setup.interpret(
        "SetVariableAction",
        Setup.EFFECT,
        action -> {
          Assignments assignments =
              new Assignments(action, "localVariableUsages_SetVariableAction");
          return step -> {
            Frame frame = step.get(Frame.KEY);
            frame.result(assignments.apply(frame.variables(), frame.result(), step.random()));
            return Progress.DONE;
          };
        });
  }

  static Element component(Element seff) {
    return seff.parent().orElseThrow();
  }

  private boolean hasParameters(Element seff) {
    return assembly.instancesOf(component(seff)).stream()
        .anyMatch(instance -> !instance.parameters().isEmpty());
  }

  private static Progress bindParameters(Step step) {
    Frame frame = step.get(Frame.KEY);
    for (Assignments layer : Instance.of(step).parameters()) {
      frame.variables(layer.apply(frame.variables(), frame.variables(), step.random()));
    }
    return Progress.DONE;
  }

  private static Interpreter openSemaphores(Element seff) {
    List<Element> resources = component(seff).children(PASSIVE);
    List<Expression> capacities =
        resources.stream()
            .map(resource -> resource.expression("capacity_PassiveResource"))
            .toList();
    return step -> {
      Instance instance = Instance.of(step);
      for (int i = 0; i < resources.size() && !instance.semaphore(resources.get(i)).isOpen(); i++) {
        instance
            .semaphore(resources.get(i))
            .open(capacities.get(i).integer(step.variables(), step.random()));
      }
      return Progress.DONE;
    };
  }

  private static Progress acquire(Step step, Semaphore semaphore) {
    if (semaphore.tryAcquire()) {
      return Progress.DONE;
    }
    semaphore.await(step.wakeUp());
    return Progress.IN_PROGRESS;
  }
}
