package org.fedevs.palladio.internal.interpreters;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fedevs.palladio.extension.Element;
import org.fedevs.palladio.extension.Extension;
import org.fedevs.palladio.extension.Interpreter;
import org.fedevs.palladio.extension.Key;
import org.fedevs.palladio.extension.Progress;
import org.fedevs.palladio.extension.Protocol;
import org.fedevs.palladio.extension.Setup;

/** The interpreters that see a failure in a finished step, and abort, retry or recover. */
public final class FailureHandling implements Extension {
  private static final int HANDLE = Setup.ABORT + 100;
  private static final String ALTERNATIVES = "failureHandlingAlternatives__RecoveryActionBehaviour";

  /** A closed user goes on after a failed run, and SimuLizar loses a failure in infrastructure. */
  private static final Set<String> ABSORBING = Set.of("ClosedWorkload", "InfrastructureCall");

  private record Alternative(Protocol behaviour, Set<String> handled, List<Integer> fallbacks) {}

  @Override
  public void extend(Setup setup) {
    setup.watch(
        Setup.ANY_TYPE,
        element -> !ABSORBING.contains(element.type()),
        Setup.ABORT,
        element ->
            step -> {
              Element failure = step.finished().find(Key.FAILURE);
              return failure == null ? Progress.DONE : FailureSources.fail(step, failure);
            });
    setup.interpret(
        Calls.EXTERNAL, call -> call.integer("retryCount", 0) > 0, HANDLE, FailureHandling::retry);
    setup.interpret("RecoveryAction", HANDLE, action -> recover(setup, action));
  }

  private static Interpreter retry(Element call) {
    int retries = call.integer("retryCount", 0);
    Set<String> handled = handled(call);
    return step -> {
      if (step.visits() > 0) {
        Element failure = step.finished().find(Key.FAILURE);
        if (failure == null) {
          return Progress.END;
        } else if (step.visits() > retries || !handled.contains(failure.id())) {
          return FailureSources.fail(step, failure);
        }
      }
      step.pushRest();
      return Progress.NEW;
    };
  }

  /** The ordinary interpreters run the primary behaviour. The state is the one that ran last. */
  private static Interpreter recover(Setup setup, Element action) {
    List<Element> behaviours =
        new ArrayList<>(List.of(action.reference("primaryBehaviour__RecoveryAction")));
    List<Alternative> alternatives = new ArrayList<>();
    for (int i = 0; i < behaviours.size(); i++) {
      Element behaviour = behaviours.get(i);
      List<Element> fallbacks = behaviour.references(ALTERNATIVES);
      fallbacks.stream()
          .distinct()
          .filter(each -> !behaviours.contains(each))
          .toList()
          .forEach(behaviours::add);
      alternatives.add(
          new Alternative(
              setup.protocol(behaviour),
              handled(behaviour),
              fallbacks.stream().map(behaviours::indexOf).toList()));
    }
    return step -> {
      if (step.visits() == 0) {
        step.pushRest();
        return Progress.NEW;
      }
      Element failure = step.finished().find(Key.FAILURE);
      if (failure == null) {
        return Progress.END;
      } else if (step.visits() > alternatives.size()) {
        throw new IllegalStateException("its alternatives fall back on each other in a circle");
      }
      for (int fallback : alternatives.get(step.state()).fallbacks) {
        if (alternatives.get(fallback).handled.contains(failure.id())) {
          step.state(fallback);
          return Interpreters.push(step, alternatives.get(fallback).behaviour);
        }
      }
      return FailureSources.fail(step, failure);
    };
  }

  /** The ids of the causes that a handler lists. Models often have their own type for a CPU's. */
  private static Set<String> handled(Element handler) {
    Set<String> ids = new HashSet<>();
    for (Element type : handler.references("failureTypes_FailureHandlingEntity")) {
      ids.add(type.id());
      for (String feature :
          List.of(
              "processingResourceType__HardwareInducedFailureType",
              "communicationLinkResourceType__NetworkInducedFailureType",
              "passiveResource__ResourceTimeoutFailureType")) {
        type.references(feature).forEach(cause -> ids.add(cause.id()));
      }
    }
    return ids;
  }
}
