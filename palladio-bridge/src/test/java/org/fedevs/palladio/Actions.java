package org.fedevs.palladio;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fedevs.internal.io.Markup;

/** Writes the XML of actions, for {@link TestModel}. Each leaves a gap for its id and successor. */
final class Actions {
  static final String LIBRARY = "pathmap://PCM_MODELS/Palladio.resourcetype#";
  static final String CPU = LIBRARY + "_oro4gG3fEdy4YaaT-RYrLQ";
  static final String HDD = LIBRARY + "_BIjHoQ3KEdyouMqirZIhzQ";

  private static final String GAP = "@LINKS@";
  private static final AtomicInteger IDS = new AtomicInteger();

  private Actions() {}

  /** The steps of a behaviour, in reverse, since the order in the file must not matter. */
  static String behaviour(String... actions) {
    return chain(
        "successor_AbstractAction",
        action("StartAction", "", ""),
        action("StopAction", "", ""),
        actions);
  }

  static String userBehaviour(String... actions) {
    return chain("successor", user("Start", ""), user("Stop", ""), actions);
  }

  private static String chain(String successor, String start, String stop, String... actions) {
    List<String> all = new ArrayList<>(List.of(start));
    all.addAll(List.of(actions));
    all.add(stop);
    Collections.reverse(all);
    StringBuilder xml = new StringBuilder();
    String next = "";
    for (String each : all) {
      String id = "a" + IDS.incrementAndGet();
      xml.append(each.replace(GAP, "id='" + id + "'" + next)).append('\n');
      next = " " + successor + "='" + id + "'";
    }
    return xml.toString();
  }

  static String action(String type, String attributes, String content) {
    return "<steps_Behaviour xsi:type='seff:%s' %s %s>%s</steps_Behaviour>"
        .formatted(type, GAP, attributes, content);
  }

  static String user(String type, String content) {
    return "<actions_ScenarioBehaviour xsi:type='%s' %s>%s</actions_ScenarioBehaviour>"
        .formatted(type, GAP, content);
  }

  static String expression(String feature, String text) {
    return "<" + feature + " specification=\"" + Markup.escape(text) + "\"/>";
  }

  static String demand(String resource, String amount) {
    return "<resourceDemand_Action>%s<requiredResource_ParametricResourceDemand href='%s'/></resourceDemand_Action>"
        .formatted(expression("specification_ParametericResourceDemand", amount), resource);
  }

  static String cpu(String amount) {
    return action("InternalAction", "", demand(CPU, amount));
  }

  /** Usages from assignments such as {@code p.INNER.VALUE = 3}. */
  static String variable(String feature, String... assignments) {
    StringBuilder xml = new StringBuilder();
    for (String assignment : assignments) {
      String[] sides = assignment.split(" = ", 2);
      int dot = sides[0].lastIndexOf('.');
      xml.append(
          "<%s><namedReference__VariableUsage referenceName='%s'/><variableCharacterisation_VariableUsage type='%s'>%s</variableCharacterisation_VariableUsage></%1$s>"
              .formatted(
                  feature,
                  sides[0].substring(0, dot),
                  sides[0].substring(dot + 1),
                  expression("specification_VariableCharacterisation", sides[1])));
    }
    return xml.toString();
  }

  /** A call to a component; assignments that read RETURN are return usages, the others inputs. */
  static String call(String callee, String... assignments) {
    return callWith(callee, "", assignments);
  }

  static String callWith(String callee, String attributes, String... assignments) {
    String usages =
        Stream.of(assignments)
            .map(
                each ->
                    variable(
                        each.contains("RETURN")
                            ? "returnVariableUsage__CallReturnAction"
                            : "inputVariableUsages__CallAction",
                        each))
            .collect(Collectors.joining());
    return action(
        "ExternalCallAction",
        "calledService_ExternalService='run' role_ExternalService='@SELF@-needs-%s' %s"
            .formatted(callee, attributes),
        usages);
  }

  static String entry(String callee, String... assignments) {
    String usages =
        Stream.of(assignments)
            .map(
                each ->
                    variable(
                        (each.contains("RETURN") ? "output" : "input")
                            + "ParameterUsages_EntryLevelSystemCall",
                        each))
            .collect(Collectors.joining());
    return user(
        "EntryLevelSystemCall",
        "<providedRole_EntryLevelSystemCall href='m.system#entry-%s'/><operationSignature__EntryLevelSystemCall href='m.repository#run'/>%s"
            .formatted(callee, usages));
  }

  static String delay(String time) {
    return user("Delay", expression("timeSpecification_Delay", time));
  }

  static String set(String... assignments) {
    return action(
        "SetVariableAction", "", variable("localVariableUsages_SetVariableAction", assignments));
  }

  static String loop(String count, String... body) {
    return action(
        "LoopAction",
        "",
        expression("iterationCount_LoopAction", count)
            + "<bodyBehaviour_Loop>"
            + behaviour(body)
            + "</bodyBehaviour_Loop>");
  }

  static String forEach(String... body) {
    return action(
        "CollectionIteratorAction",
        "parameter_CollectionIteratorAction='//@interfaces__Repository.0/@signatures__OperationInterface.0/@parameters__OperationSignature.0'",
        "<bodyBehaviour_Loop>" + behaviour(body) + "</bodyBehaviour_Loop>");
  }

  static String branch(String... transitions) {
    return action("BranchAction", "entityName='choice'", String.join("", transitions));
  }

  static String guarded(String guard, String... body) {
    return "<branches_Branch xsi:type='seff:GuardedBranchTransition'>%s<branchBehaviour_BranchTransition>%s</branchBehaviour_BranchTransition></branches_Branch>"
        .formatted(expression("branchCondition_GuardedBranchTransition", guard), behaviour(body));
  }

  static String chance(double probability, String... body) {
    return "<branches_Branch xsi:type='seff:ProbabilisticBranchTransition' branchProbability='%s'><branchBehaviour_BranchTransition>%s</branchBehaviour_BranchTransition></branches_Branch>"
        .formatted(probability, behaviour(body));
  }

  static String fork(String asynchronous, String synchronous) {
    return action(
        "ForkAction",
        "",
        "<synchronisingBehaviours_ForkAction>"
            + synchronous
            + "</synchronisingBehaviours_ForkAction>"
            + asynchronous);
  }

  static String async(String... body) {
    return "<asynchronousForkedBehaviours_ForkAction>"
        + behaviour(body)
        + "</asynchronousForkedBehaviours_ForkAction>";
  }

  static String sync(String... body) {
    return "<synchronousForkedBehaviours_SynchronisationPoint>%s</synchronousForkedBehaviours_SynchronisationPoint>"
        .formatted(behaviour(body));
  }

  static String acquire(String attributes) {
    return action("AcquireAction", "passiveresource_AcquireAction='pool' " + attributes, "");
  }

  static String release() {
    return action("ReleaseAction", "passiveResource_ReleaseAction='pool'", "");
  }

  static String pool(String capacity) {
    return "<passiveResource_BasicComponent id='pool' entityName='pool' resourceTimeoutFailureType__PassiveResource='late'>%s</passiveResource_BasicComponent>"
        .formatted(expression("capacity_PassiveResource", capacity));
  }

  /** An action that uses the CPU for one unit and then fails as 'crash' or 'glitch'. */
  static String failing(double crash, double glitch) {
    String occurrence =
        "<internalFailureOccurrenceDescriptions__InternalAction failureProbability='%s' softwareInducedFailureType__InternalFailureOccurrenceDescription='%s'/>";
    return action(
        "InternalAction",
        "",
        demand(CPU, "1")
            + occurrence.formatted(crash, "crash")
            + occurrence.formatted(glitch, "glitch"));
  }

  static String recovery(String... alternatives) {
    return action(
        "RecoveryAction",
        "primaryBehaviour__RecoveryAction='primary'",
        String.join("", alternatives));
  }

  static String alternative(String id, String handles, String fallbacks, String... body) {
    return "<recoveryActionBehaviours__RecoveryAction id='%s' failureTypes_FailureHandlingEntity='%s' failureHandlingAlternatives__RecoveryActionBehaviour='%s'>%s</recoveryActionBehaviours__RecoveryAction>"
        .formatted(id, handles, fallbacks, behaviour(body));
  }

  static String infrastructure(String callee, String count, String... inputs) {
    return action(
        "InternalAction",
        "",
        "<infrastructureCall__Action signature__InfrastructureCall='run' requiredRole__InfrastructureCall='@SELF@-needs-%s'>%s%s</infrastructureCall__Action>"
            .formatted(
                callee,
                expression("numberOfCalls__InfrastructureCall", count),
                variable("inputVariableUsages__CallAction", inputs)));
  }
}
