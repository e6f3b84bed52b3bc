package org.fedevs.palladio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fedevs.palladio.Actions.expression;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fedevs.Simulation;
import org.fedevs.palladio.extension.Extension;
import org.fedevs.run.RunOptions;

/**
 * Writes a small Palladio model. Every component provides one interface with the operation {@code
 * run(p)}, and is connected to each component that it calls. Unless told otherwise, all runs on the
 * container {@code server}, and one user calls the first component, then thinks for 1000.
 */
final class TestModel {
  private static final String ROOT =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <p:%1$s xmlns:p="http://palladiosimulator.org/PalladioComponentModel/%1$s/5.2"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" id="root">
      %2$s
      </p:%1$s>
      """;
  private static final String TYPES =
      """
      <interfaces__Repository xsi:type='OperationInterface' id='service'>
      <signatures__OperationInterface id='run' entityName='run'><parameters__OperationSignature parameterName='p'/>
      </signatures__OperationInterface></interfaces__Repository>
      <failureTypes__Repository xsi:type='SoftwareInducedFailureType' id='crash'/>
      <failureTypes__Repository xsi:type='SoftwareInducedFailureType' id='glitch'/>
      <failureTypes__Repository xsi:type='ResourceTimeoutFailureType' id='late'/>
      """;

  final Path folder;

  private final Map<String, String> components = new LinkedHashMap<>();
  private final Map<String, String> hosts = new HashMap<>();
  private final Map<String, String> containers = new LinkedHashMap<>();
  private final List<String> scenarios = new ArrayList<>();
  private final Map<String, String> settings = new HashMap<>();
  private final List<Extension> extensions = new ArrayList<>();
  private final List<String[]> edits = new ArrayList<>();
  private String links = "";

  TestModel(Path folder) {
    this.folder = folder;
    container("server", "ProcessorSharing", "");
  }

  TestModel component(String name, String... actions) {
    components.put(
        name,
        "<serviceEffectSpecifications__BasicComponent xsi:type='ResourceDemandingSEFF' describedService__SEFF='run'>\n%s</serviceEffectSpecifications__BasicComponent>"
            .formatted(Actions.behaviour(actions))
            .replace("@SELF@", name));
    return this;
  }

  /** Adds XML, such as a passive resource, to a component. */
  TestModel with(String component, String xml) {
    components.merge(component, xml, String::concat);
    return this;
  }

  TestModel container(String name, String policy, String attributes) {
    containers.put(
        name,
        "<activeResourceSpecifications_ResourceContainer %s><schedulingPolicy href='%s'/><activeResourceType_ActiveResourceSpecification href='%s'/>%s</activeResourceSpecifications_ResourceContainer>"
            .formatted(
                attributes,
                Actions.LIBRARY + policy,
                Actions.CPU,
                expression("processingRate_ProcessingResourceSpecification", "1")));
    return this;
  }

  TestModel place(String component, String container) {
    hosts.put(component, container);
    return containers.containsKey(container) ? this : container(container, "ProcessorSharing", "");
  }

  /** Links all containers so far. */
  TestModel link(String latency, String throughput, double failureProbability) {
    links +=
        "<linkingResources__ResourceEnvironment entityName='net' connectedResourceContainers_LinkingResource='%s'><communicationLinkResourceSpecifications_LinkingResource failureProbability='%s'><communicationLinkResourceType_CommunicationLinkResourceSpecification href='%s'/>%s%s</communicationLinkResourceSpecifications_LinkingResource></linkingResources__ResourceEnvironment>"
            .formatted(
                String.join(" ", containers.keySet()),
                failureProbability,
                Actions.LIBRARY + "_o3sScH2AEdyH8uerKnHYug",
                expression("latency_CommunicationLinkResourceSpecification", latency),
                expression("throughput_CommunicationLinkResourceSpecification", throughput));
    return this;
  }

  TestModel closed(int population, String thinkTime, String... actions) {
    return scenario(
        "xsi:type='ClosedWorkload' population='"
            + population
            + "'>"
            + expression("thinkTime_ClosedWorkload", thinkTime),
        actions);
  }

  TestModel open(String interArrivalTime, String... actions) {
    return scenario(
        "xsi:type='OpenWorkload'>" + expression("interArrivalTime_OpenWorkload", interArrivalTime),
        actions);
  }

  private TestModel scenario(String workload, String... actions) {
    String[] all =
        actions.length > 0
            ? actions
            : new String[] {Actions.entry(components.keySet().iterator().next())};
    scenarios.add(
        "<usageScenario_UsageModel entityName='use'><scenarioBehaviour_UsageScenario>\n%s</scenarioBehaviour_UsageScenario><workload_UsageScenario %s</workload_UsageScenario></usageScenario_UsageModel>"
            .formatted(Actions.userBehaviour(all), workload));
    return this;
  }

  TestModel setting(String key, String value) {
    settings.put(key, value);
    return this;
  }

  TestModel extend(Extension extension) {
    extensions.add(extension);
    return this;
  }

  /** Replaces every match of a regular expression in the file of a kind, such as "system". */
  TestModel edit(String kind, String pattern, String replacement) {
    edits.add(new String[] {kind, pattern, replacement});
    return this;
  }

  /** Adds XML at the end of a file's root. */
  TestModel append(String kind, String xml) {
    return edit(kind, "</p:", Matcher.quoteReplacement(xml) + "</p:");
  }

  TestModel write() {
    if (scenarios.isEmpty()) {
      closed(1, "1000");
    }
    StringBuilder repository = new StringBuilder(TYPES);
    StringBuilder system = new StringBuilder();
    StringBuilder allocation =
        new StringBuilder(
            "<system_Allocation href='m.system#root'/><targetResourceEnvironment_Allocation href='m.resourceenvironment#/'/>\n");
    components.forEach(
        (name, content) -> {
          repository.append(
              "<components__Repository xsi:type='BasicComponent' id='%1$s' entityName='%1$s'><providedRoles_InterfaceProvidingEntity id='gives-%1$s'/>\n%2$s"
                  .formatted(name, content));
          system.append(
              """
          <assemblyContexts__ComposedStructure id='in-%1$s' entityName='in-%1$s'><encapsulatedComponent__AssemblyContext href='m.repository#%1$s'/></assemblyContexts__ComposedStructure>
          <providedRoles_InterfaceProvidingEntity id='entry-%1$s'/>
          <connectors__ComposedStructure xsi:type='ProvidedDelegationConnector' outerProvidedRole_ProvidedDelegationConnector='entry-%1$s' assemblyContext_ProvidedDelegationConnector='in-%1$s'><innerProvidedRole_ProvidedDelegationConnector href='m.repository#gives-%1$s'/></connectors__ComposedStructure>
          """
                  .formatted(name));
          Pattern.compile("-needs-(\\w+)")
              .matcher(content)
              .results()
              .map(match -> match.group(1))
              .distinct()
              .forEach(
                  callee -> {
                    repository.append(
                        "<requiredRoles_InterfaceRequiringEntity id='%s-needs-%s' entityName='to-%2$s'/>"
                            .formatted(name, callee));
                    if (components.containsKey(callee)) {
                      system.append(
                          "<connectors__ComposedStructure xsi:type='AssemblyConnector' requiringAssemblyContext_AssemblyConnector='in-%1$s' providingAssemblyContext_AssemblyConnector='in-%2$s'><requiredRole_AssemblyConnector href='m.repository#%1$s-needs-%2$s'/><providedRole_AssemblyConnector href='m.repository#gives-%2$s'/></connectors__ComposedStructure>\n"
                              .formatted(name, callee));
                    }
                  });
          repository.append("</components__Repository>\n");
          allocation.append(
              "<allocationContexts_Allocation><assemblyContext_AllocationContext href='m.system#in-%s'/><resourceContainer_AllocationContext href='m.resourceenvironment#%s'/></allocationContexts_Allocation>\n"
                  .formatted(name, hosts.getOrDefault(name, "server")));
        });
    StringBuilder environment = new StringBuilder(links);
    containers.forEach(
        (name, content) ->
            environment.append(
                "<resourceContainer_ResourceEnvironment id='%1$s' entityName='%1$s'>%2$s</resourceContainer_ResourceEnvironment>\n"
                    .formatted(name, content)));
    write("Repository", repository);
    write("System", system);
    write("Allocation", allocation);
    write("ResourceEnvironment", environment);
    write("UsageModel", String.join("\n", scenarios));
    return this;
  }

  private void write(String root, CharSequence content) {
    String kind = root.toLowerCase(Locale.ROOT);
    String text = ROOT.formatted(root, content);
    for (String[] edit : edits) {
      if (edit[0].equals(kind)) {
        assertThat(text).containsPattern(edit[1]);
        text = text.replaceAll(edit[1], edit[2]);
      }
    }
    try {
      Files.writeString(folder.resolve("m." + kind), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  PalladioModel build() {
    return PalladioModel.of(write().folder, settings, extensions.toArray(Extension[]::new));
  }

  Map<String, Double> run(double until) {
    return Simulation.run(build(), RunOptions.defaults().withUntil(until)).results();
  }

  /** The response time of the default user's first run. */
  double responseTime() {
    return run(999).get("meanResponse");
  }

  /** Every completion, in order. */
  List<Completion> completions(double until) {
    List<Completion> seen = new ArrayList<>();
    PalladioModel model = build();
    Simulation.run(
        model,
        RunOptions.defaults()
            .withUntil(until)
            .withObserver(model.completion, (time, run) -> seen.add(run)));
    return seen;
  }

  List<Double> responseTimes(double until) {
    return completions(until).stream().map(Completion::responseTime).toList();
  }
}
