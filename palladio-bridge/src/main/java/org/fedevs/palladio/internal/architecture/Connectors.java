package org.fedevs.palladio.internal.architecture;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.fedevs.error.BadInputException;
import org.fedevs.palladio.extension.Element;
import org.jspecify.annotations.Nullable;

/** The connectors of systems, composites and subsystems, indexed by where a call meets them. */
final class Connectors {
  private final Map<End, End> inward = new HashMap<>();
  private final Map<End, End> across = new HashMap<>();
  private final Map<End, End> outward = new HashMap<>();
  private final Set<Element> indexed = new HashSet<>();

  /** A role of an assembly context, or of the composed structure itself. */
  record End(Element owner, Element role) {}

  void index(Element structure, Problems problems) {
    if (indexed.add(structure)) {
      problems.refuseAll(structure, "eventChannel__ComposedStructure", "is not supported");
      structure
          .children("connectors__ComposedStructure")
          .forEach(connector -> problems.collect(() -> index(structure, connector)));
    }
  }

  private void index(Element structure, Element connector) {
    // A feature's name ends in its connector's class, after one underscore or two.
    String separator = connector.type().contains("Infrastructure") ? "__" : "_";
    Function<String, Element> feature =
        name -> connector.reference(name + separator + connector.type());
    Function<String, Element> context =
        name -> {
          Element part = feature.apply(name);
          if (!part.parent().equals(Optional.of(structure))) {
            throw new BadInputException(connector.problem(part + " is not a part of " + structure));
          }
          return part;
        };
    switch (connector.type()) {
      case "ProvidedDelegationConnector", "ProvidedInfrastructureDelegationConnector" ->
          add(
              inward,
              connector,
              new End(structure, feature.apply("outerProvidedRole")),
              new End(context.apply("assemblyContext"), feature.apply("innerProvidedRole")));
      case "AssemblyConnector", "AssemblyInfrastructureConnector" ->
          add(
              across,
              connector,
              new End(context.apply("requiringAssemblyContext"), feature.apply("requiredRole")),
              new End(context.apply("providingAssemblyContext"), feature.apply("providedRole")));
      case "RequiredDelegationConnector", "RequiredInfrastructureDelegationConnector" ->
          add(
              outward,
              connector,
              new End(context.apply("assemblyContext"), feature.apply("innerRequiredRole")),
              new End(structure, feature.apply("outerRequiredRole")));
      // A resource call goes to the instance's container, whichever way it is delegated.
      case "RequiredResourceDelegationConnector" -> {}
      default -> throw new BadInputException(connector.problem("is not supported"));
    }
  }

  private static void add(Map<End, End> connectors, Element connector, End from, End to) {
    End earlier = connectors.putIfAbsent(from, to);
    if (earlier != null && !earlier.equals(to)) {
      throw new BadInputException(
          connector.problem(from.role + " is already connected to " + earlier.owner));
    }
  }

  @Nullable End inward(Element structure, Element role) {
    return inward.get(new End(structure, role));
  }

  @Nullable End across(Element context, Element role) {
    return across.get(new End(context, role));
  }

  @Nullable End outward(Element context, Element role) {
    return outward.get(new End(context, role));
  }
}
