package org.fedevs.palladio;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.fedevs.error.BadInputException;
import org.fedevs.palladio.expression.Expression;
import org.fedevs.palladio.extension.Element;
import org.fedevs.palladio.extension.Extension;
import org.fedevs.palladio.extension.Key;
import org.fedevs.palladio.extension.Protocol;
import org.fedevs.palladio.extension.Step;
import org.fedevs.palladio.internal.architecture.Assembly;
import org.fedevs.palladio.internal.architecture.Deployment;
import org.fedevs.palladio.internal.architecture.Hardware;
import org.fedevs.palladio.internal.architecture.Problems;
import org.fedevs.palladio.internal.architecture.RunningSystem;
import org.fedevs.palladio.internal.engine.Engine;
import org.fedevs.palladio.internal.engine.Registry;
import org.fedevs.palladio.internal.interpreters.Behaviours;
import org.fedevs.palladio.internal.interpreters.Calls;
import org.fedevs.palladio.internal.interpreters.Components;
import org.fedevs.palladio.internal.interpreters.ControlFlow;
import org.fedevs.palladio.internal.interpreters.Demands;
import org.fedevs.palladio.internal.interpreters.FailureHandling;
import org.fedevs.palladio.internal.interpreters.FailureSources;
import org.fedevs.palladio.internal.interpreters.OperationTimes;
import org.fedevs.palladio.internal.interpreters.Outside;
import org.fedevs.palladio.internal.interpreters.Usage;
import org.fedevs.palladio.internal.measure.Meters;
import org.fedevs.palladio.internal.measure.Totals;
import org.fedevs.palladio.internal.xmi.Workspace;

/** Turns the files into one run's engine, with all its protocols, or reports every mistake. */
final class Preparation {
  /** What started a scenario run; absent for a closed workload. */
  static final Key<Request> REQUEST = new Key<>("request");

  private static final String SCENARIO = "scenario.";

  private final Engine engine = new Engine();
  private final Meters meters = new Meters();
  private final Registry registry = new Registry();
  private final Problems problems = new Problems();
  private final List<Scenario> scenarios = new ArrayList<>();
  private final Map<Element, Consumer<Step>> reporters = new HashMap<>();
  private final List<Completion> completions = new ArrayList<>();

  Preparation(
      Workspace workspace,
      Path usageFile,
      Path allocationFile,
      Settings settings,
      List<Extension> extensions) {
    Element usage = workspace.root(usageFile, "UsageModel");
    RunningSystem system = deploy(usage, workspace.root(allocationFile, "Allocation"));
    RunSetup setup = new RunSetup(registry, engine, meters, system);
    Demands demands = new Demands(system.hardware(), settings.controlFlowDemands());
    List<Extension> all =
        new ArrayList<>(
            List.of(
                new Behaviours(),
                new Usage(),
                new ControlFlow(system),
                demands,
                new Components(system.assembly()),
                new Calls(system, settings.linkThroughput()),
                new Outside(system.assembly().system(), settings.failures()),
                new OperationTimes(system.assembly(), engine, meters)));
    if (settings.failures()) {
      all.addAll(List.of(new FailureSources(system.hardware(), engine), new FailureHandling()));
    }
    all.addAll(extensions);
    all.forEach(extension -> problems.collect(() -> extension.extend(setup)));

    List<Element> declared = usage.children("usageScenario_UsageModel");
    if (declared.isEmpty()) {
      problems.add(usage.problem("has no usage scenario"));
    }
    declared.forEach(scenario -> problems.collect(() -> addScenario(scenario, settings)));
    setup.observe("UsageScenario", scenario -> reporters.getOrDefault(scenario, step -> {}));
    registry.fill().forEach(problems::add);
    demands.reportIgnored(setup, registry.elements());
    for (Element applied : workspace.stereotypes()) {
      if (!settings.ignoreStereotypes() && !setup.accepts(applied.type())) {
        problems.add(
            applied.problem(
                "no extension gives this stereotype a meaning; --set ignoreStereotypes=true runs the model without it"));
      }
    }
    problems.throwIfAny();
  }

  private RunningSystem deploy(Element usage, Element allocation) {
    checkReferences(List.of(usage, allocation));
    Element system = rootOf(allocation, "system_Allocation", "System");
    Element environment =
        rootOf(allocation, "targetResourceEnvironment_Allocation", "ResourceEnvironment");
    checkReferences(List.of(system, environment));
    Assembly assembly = new Assembly(system, problems);
    checkReferences(assembly.components());
    Hardware hardware = new Hardware(environment, engine, meters, registry, problems);
    Deployment.allocate(allocation, assembly, hardware, problems);
    Deployment.configure(usage, assembly, problems);
    Deployment.addPassiveResources(assembly, engine, meters);
    return new RunningSystem(assembly, hardware);
  }

  private static Element rootOf(Element allocation, String feature, String type) {
    Element root = allocation.reference(feature);
    if (!root.type().equals(type)) {
      throw new BadInputException(
          allocation.problem(feature + " must refer to a " + type + ", not to " + root));
    }
    return root;
  }

  private void checkReferences(Collection<Element> elements) {
    elements.forEach(element -> Workspace.danglingReferences(element).forEach(problems::add));
    problems.throwIfAny();
  }

  private void addScenario(Element scenario, Settings settings) {
    Totals totals = new Totals();
    String name = meters.add(SCENARIO + scenario.name(), totals).substring(SCENARIO.length());
    reporters.put(scenario, step -> report(name, totals, step));
    Protocol protocol = registry.protocol(scenario);
    Optional<Expression> interArrivalTime = Optional.empty();
    if (settings.workloads()) {
      Element workload = scenario.child("workload_UsageScenario");
      if (workload.type().equals("OpenWorkload")) {
        interArrivalTime = Optional.of(workload.expression("interArrivalTime_OpenWorkload"));
      } else {
        addClosedWorkload(
            workload,
            settings.population() > 0 ? settings.population() : workload.integer("population", 0));
      }
    }
    scenarios.add(new Scenario(name, protocol, interArrivalTime));
  }

  private void addClosedWorkload(Element workload, int population) {
    Protocol user = registry.protocol(workload);
    if (population < 0) {
      problems.add(workload.problem("the population cannot be negative"));
    }
    engine.atStart(
        () -> {
          for (int i = 0; i < population; i++) {
            engine.launch(user);
          }
        });
  }

  private void report(String scenario, Totals totals, Step step) {
    Request request = step.find(REQUEST);
    double time = step.now() - step.startTime();
    boolean failed = step.find(Key.FAILURE) != null;
    totals.add(time, failed);
    meters.overall().add(time, failed);
    completions.add(
        new Completion(
            scenario, request == null ? Request.OWN_WORKLOAD : request.id(), time, failed));
  }

  Engine engine() {
    return engine;
  }

  Meters meters() {
    return meters;
  }

  List<Scenario> scenarios() {
    return scenarios;
  }

  /**
   * Where the engine leaves the scenario runs that have ended, for the atomic to send and clear.
   */
  List<Completion> completions() {
    return completions;
  }
}
