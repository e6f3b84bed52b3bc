package org.fedevs.palladio.internal.interpreters;

import java.util.List;
import java.util.function.Predicate;
import org.fedevs.palladio.expression.Expression;
import org.fedevs.palladio.expression.Variables;
import org.fedevs.palladio.extension.Element;
import org.fedevs.palladio.extension.Progress;
import org.fedevs.palladio.extension.Protocol;
import org.fedevs.palladio.extension.Setup;
import org.fedevs.palladio.extension.Step;

/** Shapes that several interpreters share. */
final class Interpreters {
  static final String SEFF = "ResourceDemandingSEFF";

  private Interpreters() {}

  /** Pushes the children of a feature, one after another. */
  static void inTurn(Setup setup, String type, String feature, int priority) {
    setup.interpret(
        type,
        has(feature),
        priority,
        element -> {
          Protocol[] children = protocols(setup, element.children(feature));
          return step ->
              step.visits() < children.length ? push(step, children[step.visits()]) : Progress.DONE;
        });
  }

  static Predicate<Element> has(String feature) {
    return element -> !element.children(feature).isEmpty();
  }

  static Protocol[] protocols(Setup setup, List<Element> elements) {
    return elements.stream().map(setup::protocol).toArray(Protocol[]::new);
  }

  static Progress push(Step step, Protocol protocol) {
    step.push(protocol);
    return Progress.NEW;
  }

  /** Waits, unless the time is zero or less. */
  static Progress pause(Step step, double duration) {
    return duration > 0 ? step.waitFor(duration) : Progress.DONE;
  }

  /** Whether a repetition is left. The count is drawn once, at the interpreter's first call. */
  static boolean repeats(Step step, Expression count, Variables scope) {
    if (step.visits() == 0) {
      step.state(count.integer(scope, step.random()));
    }
    return step.visits() < step.state();
  }
}
