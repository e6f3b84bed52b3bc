package org.fedevs.palladio.internal.interpreters;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fedevs.error.BadInputException;
import org.fedevs.palladio.extension.Element;
import org.fedevs.palladio.extension.Extension;
import org.fedevs.palladio.extension.Interpreter;
import org.fedevs.palladio.extension.Key;
import org.fedevs.palladio.extension.Progress;
import org.fedevs.palladio.extension.Resource;
import org.fedevs.palladio.extension.Setup;
import org.fedevs.palladio.extension.Step;
import org.fedevs.palladio.internal.architecture.Hardware;
import org.fedevs.palladio.internal.architecture.Instance;
import org.fedevs.palladio.internal.architecture.Processor;
import org.fedevs.palladio.internal.engine.Engine;
import org.fedevs.palladio.internal.resource.Semaphore;

/**
 * The interpreters that make software, hardware, links and timeouts fail. No other knows of them.
 */
public final class FailureSources implements Extension {
  private static final int BEFORE_EFFECT = Setup.EFFECT + 50;
  private static final String OCCURRENCES = "internalFailureOccurrenceDescriptions__InternalAction";
  private static final int TIMED_OUT = 1;

  private final Hardware hardware;
  private final Engine engine;

  /** The resources that are down, each with its type. */
  private final Map<Resource, Element> down = new HashMap<>();

  /** The failures of one run. */
  public FailureSources(Hardware hardware, Engine engine) {
    this.hardware = hardware;
    this.engine = engine;
  }

  @Override
  public void extend(Setup setup) {
    setup.interpret(
        "InternalAction",
        Interpreters.has(OCCURRENCES),
        Demands.BEFORE_RESOURCE_CALLS,
        FailureSources::software);
    setup.interpret(
        "LinkingResource",
        link -> probability(link.child(Calls.LINK_SPECIFICATION)) > 0,
        BEFORE_EFFECT,
        FailureSources::network);
    setup.interpret(
        "AcquireAction", action -> action.flag("timeout"), BEFORE_EFFECT, this::acquireWithTimeout);
    List<Processor> fallible =
        hardware.processors().stream()
            .filter(
                each ->
                    each.element().number("MTTF", 0) > 0 && each.element().number("MTTR", 0) > 0)
            .toList();
    fallible.forEach(this::alternate);
    for (String type : List.of("ParametricResourceDemand", "ResourceCall")) {
      setup.interpret(
          type,
          demand -> !fallible.isEmpty(),
          BEFORE_EFFECT,
          demand -> step -> failIfDown(step, step.get(Key.DEMAND).resource()));
    }
    Set<Processor> required =
        fallible.stream()
            .filter(each -> each.element().flag("requiredByContainer"))
            .collect(Collectors.toSet());
    setup.interpret(
        Interpreters.SEFF,
        seff -> !required.isEmpty(),
        BEFORE_EFFECT,
        seff ->
            step -> {
              for (Processor processor : Instance.of(step).host().processors()) {
                if (down.containsKey(processor) && required.contains(processor)) {
                  return failIfDown(step, processor);
                }
              }
              return Progress.DONE;
            });
  }

  static Progress fail(Step step, Element cause) {
    step.put(Key.FAILURE, cause);
    return Progress.END;
  }

  private static double probability(Element element) {
    double probability = element.number("failureProbability", 0);
    if (probability < 0 || probability > 1) {
      throw new BadInputException(element.problem("failureProbability must lie between 0 and 1"));
    }
    return probability;
  }

  private static Interpreter software(Element action) {
    List<Element> occurrences = action.children(OCCURRENCES);
    double[] probabilities =
        occurrences.stream().mapToDouble(FailureSources::probability).toArray();
    List<Element> types =
        occurrences.stream()
            .map(
                each ->
                    each
                        .references(
                            "softwareInducedFailureType__InternalFailureOccurrenceDescription")
                        .stream()
                        .findFirst()
                        .orElse(each))
            .toList();
    return step -> {
      double draw = step.random().nextDouble();
      for (int i = 0; i < probabilities.length; i++) {
        draw -= probabilities[i];
        if (draw < 0) {
          return fail(step, types.get(i));
        }
      }
      return Progress.DONE;
    };
  }

  private static Interpreter network(Element link) {
    Element specification = link.child(Calls.LINK_SPECIFICATION);
    double probability = probability(specification);
    Element type =
        specification.reference(
            "communicationLinkResourceType_CommunicationLinkResourceSpecification");
    return step -> step.random().bernoulli(probability) ? fail(step, type) : Progress.DONE;
  }

  private void alternate(Processor processor) {
    double meanUp = processor.element().number("MTTF", 0);
    double meanDown = processor.element().number("MTTR", 0);
    Element type = processor.type();
    Runnable change =
        new Runnable() {
          @Override
          public void run() {
            boolean repaired = down.remove(processor) != null;
            if (!repaired) {
              down.put(processor, type);
            }
            engine.after(engine.random().exponential(repaired ? meanUp : meanDown), this);
          }
        };
    engine.atStart(() -> engine.after(engine.random().exponential(meanUp), change));
  }

  private Progress failIfDown(Step step, Resource resource) {
    Element type = down.get(resource);
    return type == null ? Progress.DONE : fail(step, type);
  }

  /** Overrides the ordinary acquire. */
  private Interpreter acquireWithTimeout(Element action) {
    Element resource = action.reference(Components.ACQUIRED);
    Element cause =
        resource.references("resourceTimeoutFailureType__PassiveResource").stream()
            .findFirst()
            .orElse(resource);
    double timeout = action.number("timeoutValue", 0);
    return step -> {
      Semaphore semaphore = Instance.of(step).semaphore(resource);
      if (step.visits() > 0) {
        return step.state() == TIMED_OUT ? fail(step, cause) : Progress.END;
      } else if (semaphore.tryAcquire()) {
        return Progress.END;
      } else if (timeout <= 0) {
        return fail(step, cause);
      }
      // An object of its own, so that this timeout cannot cancel a later wait of the same user.
      Runnable granted = () -> step.wakeUp().run();
      semaphore.await(granted);
      engine.after(
          timeout,
          () -> {
            if (semaphore.cancel(granted)) {
              step.state(TIMED_OUT);
              granted.run();
            }
          });
      return Progress.IN_PROGRESS;
    };
  }
}
