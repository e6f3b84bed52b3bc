package org.fedevs.palladio.internal.architecture;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fedevs.error.BadInputException;
import org.fedevs.palladio.extension.Element;
import org.fedevs.palladio.internal.engine.Engine;
import org.fedevs.palladio.internal.engine.Registry;
import org.fedevs.palladio.internal.measure.Meters;
import org.fedevs.palladio.internal.resource.Station;

/** The containers and links of a resource environment. */
public final class Hardware {
  private final Map<Element, Container> containers = new LinkedHashMap<>();
  private final Map<Element, Link> links = new HashMap<>();

  /** Builds the resources, noting every mistake. */
  public Hardware(
      Element environment, Engine engine, Meters meters, Registry registry, Problems problems) {
    Set<String> names = new HashSet<>();
    for (Element element : environment.children("resourceContainer_ResourceEnvironment")) {
      Container container = new Container(element, Meters.unique(element.name(), names));
      names.add(container.name);
      containers.put(element, container);
      problems.refuseAll(
          element,
          "nestedResourceContainers__ResourceContainer",
          "is nested in another, which is not supported");
      for (Element specification :
          element.children("activeResourceSpecifications_ResourceContainer")) {
        problems.collect(
            () -> container.add(new Processor(specification, container.name, engine, meters)));
      }
    }
    for (Element element : environment.children("linkingResources__ResourceEnvironment")) {
      Link link =
          new Link(registry.protocol(element), Station.withPolicy("FCFS", engine).orElseThrow());
      links.put(element, link);
      meters.add(element.name() + ".LAN", link.station().utilisation());
      problems.collect(
          () ->
              element
                  .references("connectedResourceContainers_LinkingResource")
                  .forEach(end -> container(end, element).links.add(link)));
    }
  }

  /** The containers, in file order. */
  public Collection<Container> containers() {
    return containers.values();
  }

  /** The processors of all containers. */
  public List<Processor> processors() {
    return containers().stream().flatMap(container -> container.processors().stream()).toList();
  }

  /** The link of a LinkingResource. */
  public Link link(Element element) {
    return requireNonNull(links.get(element));
  }

  Container container(Element element, Element user) {
    Container container = containers.get(element);
    if (container == null) {
      throw new BadInputException(
          user.problem(
              "refers to a container outside the allocation's resource environment: "
                  + element.problem("is that container")));
    }
    return container;
  }
}
