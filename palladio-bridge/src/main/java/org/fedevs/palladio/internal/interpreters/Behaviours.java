package org.fedevs.palladio.internal.interpreters;

import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fedevs.error.BadInputException;
import org.fedevs.palladio.extension.Element;
import org.fedevs.palladio.extension.Extension;
import org.fedevs.palladio.extension.Interpreter;
import org.fedevs.palladio.extension.Progress;
import org.fedevs.palladio.extension.Protocol;
import org.fedevs.palladio.extension.Setup;
import org.fedevs.palladio.internal.engine.Registry;

/** Runs a behaviour's actions, from its start action along the successors to its stop action. */
public final class Behaviours implements Extension {
  @Override
  public void extend(Setup setup) {
    setup.interpret(
        "ScenarioBehaviour",
        Setup.EFFECT,
        behaviour ->
            sequence(setup, chain(behaviour, "actions_ScenarioBehaviour", "successor", "")));
    for (String type :
        List.of(
            Interpreters.SEFF,
            "ResourceDemandingBehaviour",
            "ForkedBehaviour",
            "RecoveryActionBehaviour")) {
      setup.interpret(
          type,
          Setup.EFFECT,
          behaviour ->
              sequence(
                  setup,
                  chain(behaviour, "steps_Behaviour", "successor_AbstractAction", "Action")));
    }
  }

  /** The stale step tells which action has finished, and so which is next. */
  private static Interpreter sequence(Setup setup, List<Element> chain) {
    Protocol[] actions = Interpreters.protocols(setup, chain);
    IdentityHashMap<Element, Integer> successors = new IdentityHashMap<>(chain.size());
    chain.forEach(action -> successors.put(action, successors.size() + 1));
    return step -> {
      int next =
          step.visits() == 0
              ? 0
              : successors.getOrDefault(step.finished().element(), actions.length);
      while (next < actions.length && Registry.isIdle(actions[next])) {
        next++;
      }
      return next < actions.length ? Interpreters.push(step, actions[next]) : Progress.DONE;
    };
  }

  private static List<Element> chain(
      Element behaviour, String feature, String successor, String suffix) {
    List<Element> starts =
        behaviour.children(feature).stream()
            .filter(action -> action.type().equals("Start" + suffix))
            .toList();
    if (starts.size() != 1) {
      throw new BadInputException(
          behaviour.problem("needs exactly one Start" + suffix + ", but has " + starts.size()));
    }
    Set<Element> chain = new LinkedHashSet<>(starts);
    for (Element action = starts.get(0); !action.type().equals("Stop" + suffix); ) {
      Element next = action.reference(successor);
      if (!next.parent().equals(Optional.of(behaviour))) {
        throw new BadInputException(action.problem("its successor is in another behaviour"));
      } else if (!chain.add(next)) {
        throw new BadInputException(action.problem("its successor leads in a circle; use a loop"));
      }
      action = next;
    }
    return List.copyOf(chain);
  }
}
