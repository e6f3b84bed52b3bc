package org.fedevs.palladio.internal.architecture;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fedevs.palladio.extension.Element;
import org.fedevs.palladio.internal.engine.Engine;
import org.fedevs.palladio.internal.measure.Meters;
import org.fedevs.palladio.internal.resource.Semaphore;

/** Gives each instance its container, its parameters and its passive resources. */
public final class Deployment {
  private Deployment() {}

  /** Places each instance where the innermost allocated context on its path is. */
  public static void allocate(
      Element allocation, Assembly assembly, Hardware hardware, Problems problems) {
    Map<Element, Container> placed = new HashMap<>();
    for (Element entry : allocation.children("allocationContexts_Allocation")) {
      problems.collect(
          () -> {
            Element context = entry.reference("assemblyContext_AllocationContext");
            Container container =
                hardware.container(entry.reference("resourceContainer_AllocationContext"), entry);
            if (placed.computeIfAbsent(context, first -> container) != container) {
              problems.add(entry.problem(context + " is already allocated to another container"));
            }
          });
    }
    problems.throwIfAny();
    Map<Element, List<Element>> reachedBy = new HashMap<>();
    for (Instance instance : assembly.instances()) {
      for (int level = 0; level < instance.path.size(); level++) {
        Element context = instance.path.get(level);
        List<Element> above = instance.path.subList(0, level);
        if (placed.containsKey(context)) {
          instance.host = placed.get(context);
          if (!reachedBy.computeIfAbsent(context, first -> above).equals(above)) {
            problems.add(
                context.problem(
                    "is allocated on its own, but its subsystem is instantiated twice, so it is unclear which is meant"));
          }
        }
      }
      if (instance.host == null) {
        problems.add(
            allocation.problem("does not allocate " + instance.path.get(instance.path.size() - 1)));
      }
    }
  }

  /** Adds the parameters of component, assembly context and usage model, in rising precedence. */
  public static void configure(Element usageModel, Assembly assembly, Problems problems) {
    for (Instance instance : assembly.instances()) {
      problems.collect(
          () -> {
            addLayer(
                instance,
                instance.component,
                "componentParameterUsage_ImplementationComponentType");
            addLayer(
                instance,
                instance.path.get(instance.path.size() - 1),
                "configParameterUsages__AssemblyContext");
          });
    }
    for (Element data : usageModel.children("userData_UsageModel")) {
      problems.collect(
          () -> {
            List<Element> contexts = data.references("assemblyContext_userData");
            List<Instance> meant =
                assembly.instances().stream()
                    .filter(
                        instance ->
                            contexts.contains(instance.path.get(instance.path.size() - 1))
                                && instance.path.containsAll(contexts))
                    .toList();
            if (meant.isEmpty()) {
              problems.add(data.problem("its assembly contexts lead to no basic component"));
            }
            meant.forEach(instance -> addLayer(instance, data, "userDataParameterUsages_UserData"));
          });
    }
  }

  private static void addLayer(Instance instance, Element owner, String feature) {
    Assignments layer = new Assignments(owner, feature);
    if (!layer.isEmpty()) {
      instance.parameters.add(layer);
    }
  }

  /** Makes each instance's own semaphores. */
  public static void addPassiveResources(Assembly assembly, Engine engine, Meters meters) {
    for (Instance instance : assembly.instances()) {
      for (Element resource : instance.component.children("passiveResource_BasicComponent")) {
        Semaphore semaphore = new Semaphore(engine);
        instance.semaphores.put(resource, semaphore);
        meters.add(instance.name + "." + resource.name(), semaphore.utilisation());
      }
    }
  }
}
