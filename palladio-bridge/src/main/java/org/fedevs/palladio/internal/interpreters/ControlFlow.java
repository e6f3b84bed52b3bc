package org.fedevs.palladio.internal.interpreters;

import java.util.List;
import java.util.function.Function;
import org.fedevs.error.BadInputException;
import org.fedevs.palladio.expression.Expression;
import org.fedevs.palladio.expression.Variables;
import org.fedevs.palladio.extension.Element;
import org.fedevs.palladio.extension.Extension;
import org.fedevs.palladio.extension.Interpreter;
import org.fedevs.palladio.extension.Progress;
import org.fedevs.palladio.extension.Protocol;
import org.fedevs.palladio.extension.Setup;
import org.fedevs.palladio.extension.Step;
import org.fedevs.palladio.internal.architecture.Odds;
import org.fedevs.palladio.internal.architecture.RunningSystem;
import org.fedevs.palladio.internal.engine.Frame;

/** Branches, loops and forks, in behaviours and in usage scenarios. */
public record ControlFlow(RunningSystem system) implements Extension {
  private static final String BODY = "bodyBehaviour_Loop";

  @Override
  public void extend(Setup setup) {
    setup.interpret(
        "Branch",
        Setup.EFFECT,
        branch ->
            branch(
                setup, branch, "branchTransitions_Branch", "branchedBehaviour_BranchTransition"));
    setup.interpret(
        "BranchAction",
        Setup.EFFECT,
        branch -> branch(setup, branch, "branches_Branch", "branchBehaviour_BranchTransition"));
    setup.interpret(
        "Loop",
        Setup.EFFECT,
        loop -> loop(setup, loop, "loopIteration_Loop", step -> Variables.NONE));
    setup.interpret(
        "LoopAction",
        Setup.EFFECT,
        loop -> loop(setup, loop, "iterationCount_LoopAction", Step::variables));
    setup.interpret(
        "CollectionIteratorAction", Setup.EFFECT, iterator -> iterator(setup, iterator));
    setup.interpret("ForkAction", Setup.EFFECT, fork -> fork(setup, fork));
    setup.interpret(
        "RecoveryAction",
        Setup.EFFECT,
        recovery -> {
          Protocol primary = setup.protocol(recovery.reference("primaryBehaviour__RecoveryAction"));
          return step -> step.visits() == 0 ? Interpreters.push(step, primary) : Progress.DONE;
        });
  }

  private Interpreter branch(Setup setup, Element branch, String feature, String body) {
    List<Element> transitions = branch.children(feature);
    if (transitions.isEmpty()) {
      throw new BadInputException(branch.problem("has no transition"));
    } else if (transitions.stream().map(Element::type).distinct().count() > 1) {
      throw new BadInputException(branch.problem("mixes guarded and probabilistic transitions"));
    }
    Protocol[] bodies =
        Interpreters.protocols(
            setup, transitions.stream().map(transition -> transition.child(body)).toList());
    return switch (transitions.get(0).type()) {
      case "GuardedBranchTransition" -> guarded(transitions, bodies);
      case "ProbabilisticBranchTransition", "BranchTransition" -> {
        Odds odds = system.odds(branch, transitions);
        yield step ->
            step.visits() == 0
                ? Interpreters.push(step, bodies[odds.pick(step.random())])
                : Progress.DONE;
      }
      default -> throw new BadInputException(transitions.get(0).problem("is not supported"));
    };
  }

  private static Interpreter guarded(List<Element> transitions, Protocol[] bodies) {
    Expression[] guards =
        transitions.stream()
            .map(each -> each.expression("branchCondition_GuardedBranchTransition"))
            .toArray(Expression[]::new);
    return step -> {
      if (step.visits() > 0) {
        return Progress.DONE;
      }
      for (int i = 0; i < guards.length; i++) {
        if (guards[i].test(step.variables(), step.random())) {
          return Interpreters.push(step, bodies[i]);
        }
      }
      throw new IllegalStateException("none of its guards is true");
    };
  }

  private static Interpreter loop(
      Setup setup, Element loop, String feature, Function<Step, Variables> scope) {
    Protocol body = setup.protocol(loop.child(BODY));
    Expression count = loop.expression(feature);
    return step ->
        Interpreters.repeats(step, count, scope.apply(step))
            ? Interpreters.push(step, body)
            : Progress.DONE;
  }

  private static Interpreter iterator(Setup setup, Element iterator) {
    Protocol body = setup.protocol(iterator.child(BODY));
    String parameter =
        iterator
            .reference("parameter_CollectionIteratorAction")
            .attribute("parameterName")
            .orElse("");
    String inner = parameter + ".INNER.";
    Expression count;
    try {
      count = Expression.parse(parameter + ".NUMBER_OF_ELEMENTS");
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          iterator.problem("'" + parameter + "' is not a parameter's name"), e);
    }
    return step -> {
      Frame outer = step.get(Frame.KEY);
      if (!Interpreters.repeats(step, count, outer.variables())) {
        return Progress.DONE;
      }
      step.push(body)
          .put(Frame.KEY, new Frame(outer.variables().withDrawn(inner, step.random()), outer));
      return Progress.NEW;
    };
  }

  /** The state counts the synchronous branches that are still running. */
  private static Interpreter fork(Setup setup, Element fork) {
    Protocol[] free =
        Interpreters.protocols(setup, fork.children("asynchronousForkedBehaviours_ForkAction"));
    Protocol[] awaited =
        Interpreters.protocols(
            setup,
            fork.children("synchronisingBehaviours_ForkAction").stream()
                .flatMap(
                    point ->
                        point.children("synchronousForkedBehaviours_SynchronisationPoint").stream())
                .toList());
    return step -> {
      if (step.visits() > 0) {
        return Progress.DONE;
      }
      start(step, free, () -> {});
      step.state(awaited.length);
      start(
          step,
          awaited,
          () -> {
            step.state(step.state() - 1);
            if (step.state() == 0) {
              step.wakeUp().run();
            }
          });
      return awaited.length == 0 ? Progress.DONE : Progress.IN_PROGRESS;
    };
  }

  private static void start(Step step, Protocol[] branches, Runnable whenFinished) {
    for (Protocol branch : branches) {
      step.fork(branch, whenFinished).put(Frame.KEY, new Frame(step.variables()));
    }
  }
}
