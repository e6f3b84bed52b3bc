package org.fedevs.palladio.internal.architecture;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.fedevs.error.BadInputException;
import org.fedevs.palladio.extension.Element;
import org.jspecify.annotations.Nullable;

/** A resource container, with its processors and the links that list it. */
public final class Container {
  final Element element;
  final String name;
  final Set<Link> links = new LinkedHashSet<>();

  private final Map<String, Processor> byType = new LinkedHashMap<>();

  Container(Element element, String name) {
    this.element = element;
    this.name = name;
  }

  void add(Processor processor) {
    if (byType.putIfAbsent(processor.type().id(), processor) != null) {
      throw new BadInputException(
          element.problem("has two resources of the type " + processor.type().name()));
    }
  }

  /** The processors, in file order. */
  public Collection<Processor> processors() {
    return byType.values();
  }

  /** The processor for a resource type. Types match by id, so a copy of the library serves too. */
  public Processor processor(String typeId, String typeName) {
    Processor processor = byType.get(typeId);
    if (processor == null) {
      throw new IllegalStateException(
          "the container '" + name + "' has no " + typeName + " resource");
    }
    return processor;
  }

  /** The first link that lists both containers; null within one container. */
  public @Nullable Link linkTo(Container other) {
    if (other == this) {
      return null;
    }
    for (Link link : links) {
      if (other.links.contains(link)) {
        return link;
      }
    }
    throw new IllegalStateException(
        "no linking resource connects the containers '" + name + "' and '" + other.name + "'");
  }
}
