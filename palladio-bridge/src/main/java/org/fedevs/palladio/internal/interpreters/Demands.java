package org.fedevs.palladio.internal.interpreters;

import java.util.Collection;
import java.util.List;
import org.fedevs.error.BadInputException;
import org.fedevs.palladio.expression.Expression;
import org.fedevs.palladio.extension.Demand;
import org.fedevs.palladio.extension.Element;
import org.fedevs.palladio.extension.Extension;
import org.fedevs.palladio.extension.Interpreter;
import org.fedevs.palladio.extension.Key;
import org.fedevs.palladio.extension.Progress;
import org.fedevs.palladio.extension.Setup;
import org.fedevs.palladio.extension.Step;
import org.fedevs.palladio.internal.architecture.Hardware;
import org.fedevs.palladio.internal.architecture.Instance;
import org.fedevs.palladio.internal.architecture.Processor;

/** Internal actions, and the demands that they put on processing resources. */
public final class Demands implements Extension {
  /** What an action can hold, in the order in which it is worked off. */
  private static final List<String> FEATURES =
      List.of("resourceDemand_Action", "infrastructureCall__Action", "resourceCall__Action");

  private static final List<String> CONTROL_FLOW =
      List.of(
          "StartAction",
          "StopAction",
          "BranchAction",
          "LoopAction",
          "CollectionIteratorAction",
          "ForkAction",
          "AcquireAction",
          "ReleaseAction",
          "SetVariableAction",
          "RecoveryAction");
  private static final String DISK_WRITE = "_zUFtIE5CEeCUKeckjJ_n-w";
  private static final int GAP = 10;

  /** Between an internal action's infrastructure calls and its resource calls. */
  static final int BEFORE_RESOURCE_CALLS = Setup.EFFECT - GAP - GAP / 2;

  private final Hardware hardware;
  private final boolean onControlFlow;
  private int ignored;

  /** Demands on control-flow actions count only if {@code onControlFlow} is set. */
  public Demands(Hardware hardware, boolean onControlFlow) {
    this.hardware = hardware;
    this.onControlFlow = onControlFlow;
  }

  @Override
  public void extend(Setup setup) {
    for (int i = 0; i < FEATURES.size(); i++) {
      Interpreters.inTurn(setup, "InternalAction", FEATURES.get(i), Setup.EFFECT - i * GAP);
      for (String type : onControlFlow ? CONTROL_FLOW : List.<String>of()) {
        Interpreters.inTurn(setup, type, FEATURES.get(i), Setup.CONTEXT - i * GAP);
      }
    }
    setup.interpret(
        "ParametricResourceDemand",
        Setup.CONTEXT,
        demand ->
            locate(
                demand.reference("requiredResource_ParametricResourceDemand"),
                demand.expression("specification_ParametericResourceDemand"),
                false));
    setup.interpret("ResourceCall", Setup.CONTEXT, this::locateCall);
    for (String type : List.of("ParametricResourceDemand", "ResourceCall")) {
      setup.interpret(type, Setup.EFFECT, demand -> Demands::consume);
    }
  }

  /** Shows among the results how many demands and calls on control-flow actions have no effect. */
  public void reportIgnored(Setup setup, Collection<Element> interpreted) {
    for (Element element : interpreted) {
      if (!onControlFlow && CONTROL_FLOW.contains(element.type())) {
        ignored += FEATURES.stream().mapToInt(feature -> element.children(feature).size()).sum();
      }
    }
    if (ignored > 0) {
      setup.result("ignoredControlFlowDemands", end -> ignored);
    }
  }

  private Interpreter locateCall(Element call) {
    Element signature = call.reference("signature__ResourceCall");
    Element resourceInterface = signature.parent().orElse(signature);
    Element type =
        hardware.processors().stream()
            .map(Processor::type)
            .filter(
                candidate ->
                    candidate
                        .children("resourceProvidedRoles__ResourceInterfaceProvidingEntity")
                        .stream()
                        .anyMatch(
                            role ->
                                role.reference("providedResourceInterface__ResourceProvidedRole")
                                    .id()
                                    .equals(resourceInterface.id())))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        call.problem("no resource provides " + resourceInterface)));
    return locate(
        type, call.expression("numberOfCalls__ResourceCall"), signature.id().equals(DISK_WRITE));
  }

  private static Interpreter locate(Element type, Expression amount, boolean isWrite) {
    String typeId = type.id();
    String typeName = type.name();
    return step -> {
      Processor processor = Instance.of(step).host().processor(typeId, typeName);
      double demand = amount.number(step.variables(), step.random());
      step.put(
          Key.DEMAND, new Demand(processor, processor.serviceTime(demand, isWrite, step.random())));
      return Progress.DONE;
    };
  }

  private static Progress consume(Step step) {
    if (step.visits() > 0) {
      return Progress.DONE;
    }
    Demand demand = step.get(Key.DEMAND);
    return ((Processor) demand.resource()).station().serve(step, demand.time());
  }
}
