package org.fedevs.palladio.internal.interpreters;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fedevs.error.BadInputException;
import org.fedevs.internal.io.Numbers;
import org.fedevs.palladio.expression.Expression;
import org.fedevs.palladio.expression.Variables;
import org.fedevs.palladio.extension.Element;
import org.fedevs.palladio.extension.Extension;
import org.fedevs.palladio.extension.Interpreter;
import org.fedevs.palladio.extension.Key;
import org.fedevs.palladio.extension.Progress;
import org.fedevs.palladio.extension.Protocol;
import org.fedevs.palladio.extension.Setup;
import org.fedevs.palladio.extension.Step;
import org.fedevs.palladio.internal.architecture.Assignments;
import org.fedevs.palladio.internal.architecture.Instance;
import org.fedevs.palladio.internal.architecture.Link;
import org.fedevs.palladio.internal.architecture.RunningSystem;
import org.fedevs.palladio.internal.engine.Frame;
import org.fedevs.palladio.internal.resource.Station;

/** Calls from users, between components and to infrastructure, and their messages over links. */
public final class Calls implements Extension {
  static final String EXTERNAL = "ExternalCallAction";
  static final String LINK_SPECIFICATION =
      "communicationLinkResourceSpecifications_LinkingResource";

  private static final String ENTRY = "EntryLevelSystemCall";
  private static final String INPUTS = "inputVariableUsages__CallAction";
  private static final Key<Variables> PAYLOAD = new Key<>("payload");
  private static final int REQUEST = Setup.EFFECT + 10;
  private static final int REPLY = Setup.EFFECT - 10;
  private static final int RETURN = Setup.EFFECT - 20;

  private final RunningSystem system;
  private final boolean linkThroughput;
  private final Map<Element, Callees> callees = new HashMap<>();

  /** Without {@code linkThroughput}, a message takes only the link's latency. */
  public Calls(RunningSystem system, boolean linkThroughput) {
    this.system = system;
    this.linkThroughput = linkThroughput;
  }

  @Override
  public void extend(Setup setup) {
    setup.interpret(ENTRY, Setup.CONTEXT, call -> resolveEntry(setup, call));
    setup.interpret(EXTERNAL, Setup.CONTEXT, call -> resolveExternal(setup, call));
    setup.interpret(EXTERNAL, REQUEST, call -> step -> send(step, Frame::variables));
    setup.interpret(EXTERNAL, REPLY, call -> step -> send(step, Frame::result));
    for (String type : List.of(ENTRY, EXTERNAL)) {
      setup.interpret(
          type,
          Setup.EFFECT,
          call -> step -> step.visits() == 0 ? step.get(Call.KEY).enter(step) : Progress.DONE);
      String outputs =
          type.equals(ENTRY)
              ? "outputParameterUsages_EntryLevelSystemCall"
              : "returnVariableUsage__CallReturnAction";
      setup.interpret(
          type,
          Interpreters.has(outputs),
          RETURN,
          call -> bindResult(new Assignments(call, outputs)));
    }
    setup.interpret("InfrastructureCall", Setup.EFFECT, call -> infrastructure(setup, call));
    setup.interpret("LinkingResource", Setup.EFFECT, this::transmit);
  }

  private Callees callees(Setup setup, Element signature) {
    return callees.computeIfAbsent(
        signature, first -> new Callees(signature, system.assembly(), setup));
  }

  private Interpreter resolveEntry(Setup setup, Element call) {
    Element role = call.reference("providedRole_EntryLevelSystemCall");
    Element allocated = system.assembly().system();
    if (!role.parent().equals(Optional.of(allocated))) {
      throw new BadInputException(
          call.problem(
              "calls a role in "
                  + role.problem("").place()
                  + ", but the allocation is for the system in "
                  + allocated.problem("").place()
                  + "; choose a usage model and an allocation that belong together"));
    }
    Instance callee =
        system
            .assembly()
            .entry(role)
            .orElseThrow(
                () -> new BadInputException(role.problem("is not delegated to a basic component")));
    Assignments inputs = new Assignments(call, "inputParameterUsages_EntryLevelSystemCall");
    Protocol behaviour;
    try {
      behaviour =
          callees(setup, call.reference("operationSignature__EntryLevelSystemCall")).in(callee);
    } catch (IllegalStateException missing) {
      throw new BadInputException(call.problem(String.valueOf(missing.getMessage())), missing);
    }
    return step -> {
      step.put(Call.KEY, new Call(callee, behaviour, new Frame(evaluate(inputs, step)), null));
      return Progress.DONE;
    };
  }

  private Interpreter resolveExternal(Setup setup, Element call) {
    Element role = call.reference("role_ExternalService");
    Callees possible = callees(setup, call.reference("calledService_ExternalService"));
    Assignments inputs = new Assignments(call, INPUTS);
    return step -> {
      step.put(Call.KEY, possible.through(Instance.of(step), role, evaluate(inputs, step), true));
      return Progress.DONE;
    };
  }

  private Interpreter infrastructure(Setup setup, Element call) {
    Element role = call.reference("requiredRole__InfrastructureCall");
    Callees possible = callees(setup, call.reference("signature__InfrastructureCall"));
    Assignments inputs = new Assignments(call, INPUTS);
    Expression count = call.expression("numberOfCalls__InfrastructureCall");
    return step ->
        Interpreters.repeats(step, count, step.variables())
            ? possible.through(Instance.of(step), role, evaluate(inputs, step), false).enter(step)
            : Progress.DONE;
  }

  private static Variables evaluate(Assignments inputs, Step step) {
    return inputs.isEmpty()
        ? Variables.NONE
        : inputs.apply(step.variables(), Variables.NONE, step.random());
  }

  private static Interpreter bindResult(Assignments outputs) {
    return step -> {
      Frame caller = step.get(Frame.KEY);
      caller.variables(
          outputs.apply(step.get(Call.KEY).frame().result(), caller.variables(), step.random()));
      return Progress.DONE;
    };
  }

  private static Progress send(Step step, Function<Frame, Variables> payload) {
    Call call = step.get(Call.KEY);
    Link link = call.link();
    if (link == null || step.visits() > 0) {
      return Progress.DONE;
    }
    step.push(link.protocol()).put(PAYLOAD, payload.apply(call.frame()));
    return Progress.NEW;
  }

  private Interpreter transmit(Element link) {
    Station station = system.hardware().link(link).station();
    Element specification = link.child(LINK_SPECIFICATION);
    Expression latency = specification.expression("latency_CommunicationLinkResourceSpecification");
    Expression throughput =
        specification.expression("throughput_CommunicationLinkResourceSpecification");
    return step -> {
      if (step.visits() > 0) {
        return Progress.DONE;
      }
      double rate = throughput.number(Variables.NONE, step.random());
      if (rate <= 0) {
        throw new IllegalArgumentException(
            "its throughput must be above 0, but is " + Numbers.format(rate));
      }
      double bytes = linkThroughput ? step.get(PAYLOAD).byteSize(step.random()) : 0;
      return station.serve(step, bytes / rate + latency.number(Variables.NONE, step.random()));
    };
  }
}
