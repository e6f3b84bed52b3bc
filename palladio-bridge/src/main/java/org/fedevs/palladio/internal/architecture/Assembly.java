package org.fedevs.palladio.internal.architecture;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fedevs.palladio.extension.Element;
import org.fedevs.palladio.internal.measure.Meters;
import org.jspecify.annotations.Nullable;

/** A system unfolded into its component instances, with their required roles bound. */
public final class Assembly {
  private static final int DEEPEST = 100;
  private static final int MOST_CONTEXTS = 20_000;
  private static final String COMPONENT = "encapsulatedComponent__AssemblyContext";

  private final Element system;
  private final Connectors connectors = new Connectors();
  private final Map<List<Element>, Instance> byPath = new LinkedHashMap<>();
  private final Map<Element, List<Instance>> byComponent = new LinkedHashMap<>();
  private int contexts;

  /** Unfolds a system, noting every mistake. */
  public Assembly(Element system, Problems problems) {
    this.system = system;
    unfold(system, List.of(), problems);
    problems.throwIfAny();
    Set<String> names = new HashSet<>();
    for (Instance instance : instances()) {
      boolean alone = instancesOf(instance.component).size() == 1;
      instance.name =
          Meters.unique(
              alone
                  ? instance.component.name()
                  : instance.path.stream().map(Element::name).collect(Collectors.joining("/")),
              names);
      names.add(instance.name);
      instance
          .component
          .children("requiredRoles_InterfaceRequiringEntity")
          .forEach(role -> bind(instance, role));
    }
  }

  private void unfold(Element structure, List<Element> path, Problems problems) {
    connectors.index(structure, problems);
    for (Element context : structure.children("assemblyContexts__ComposedStructure")) {
      if (path.contains(context)) {
        problems.add(context.problem("makes " + structure + " contain itself"));
      } else if (++contexts > MOST_CONTEXTS || path.size() == DEEPEST) {
        problems.add(
            system.problem(
                "exceeds the limit of "
                    + MOST_CONTEXTS
                    + " assembly contexts, nested at most "
                    + DEEPEST
                    + " deep"));
        return;
      } else {
        problems.collect(
            () -> instantiate(extended(path, context), context.reference(COMPONENT), problems));
      }
    }
  }

  private void instantiate(List<Element> path, Element component, Problems problems) {
    switch (component.type()) {
      case "BasicComponent" -> {
        Instance instance = new Instance(path, component);
        byPath.put(path, instance);
        byComponent.computeIfAbsent(component, first -> new ArrayList<>()).add(instance);
      }
      case "CompositeComponent", "SubSystem" -> unfold(component, path, problems);
      default -> problems.add(component.problem("has no behaviour, so it cannot be simulated"));
    }
  }

  /** Looks for a sibling that provides the role, going outward along the delegations. */
  private void bind(Instance instance, Element role) {
    Element sought = role;
    for (int level = instance.path.size() - 1; level >= 0; level--) {
      Element context = instance.path.get(level);
      Connectors.End sibling = connectors.across(context, sought);
      if (sibling != null) {
        descend(instance.path.subList(0, level), sibling)
            .ifPresent(provider -> instance.providers.put(role, provider));
        return;
      }
      Connectors.End outer = connectors.outward(context, sought);
      if (outer == null) {
        return;
      }
      sought = outer.role();
    }
    instance.systemRoles.put(role, sought);
  }

  private Optional<Instance> descend(List<Element> above, Connectors.@Nullable End end) {
    if (end == null) {
      return Optional.empty();
    }
    List<Element> path = extended(above, end.owner());
    return Optional.ofNullable(byPath.get(path))
        .or(() -> descend(path, connectors.inward(end.owner().reference(COMPONENT), end.role())));
  }

  private static List<Element> extended(List<Element> path, Element context) {
    return Stream.concat(path.stream(), Stream.of(context)).toList();
  }

  /** The System. */
  public Element system() {
    return system;
  }

  /** The instance to which a provided role of the system leads. */
  public Optional<Instance> entry(Element role) {
    return descend(List.of(), connectors.inward(system, role));
  }

  /** All instances, depth first. */
  public Collection<Instance> instances() {
    return byPath.values();
  }

  /** The basic components that have an instance. */
  public Set<Element> components() {
    return byComponent.keySet();
  }

  /** The instances of a basic component. */
  public List<Instance> instancesOf(Element component) {
    return byComponent.getOrDefault(component, List.of());
  }
}
