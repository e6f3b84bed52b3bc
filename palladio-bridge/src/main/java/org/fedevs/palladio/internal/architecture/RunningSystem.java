package org.fedevs.palladio.internal.architecture;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fedevs.error.BadInputException;
import org.fedevs.internal.io.Suggestions;
import org.fedevs.palladio.extension.Architecture;
import org.fedevs.palladio.extension.Element;
import org.fedevs.palladio.extension.Resource;

/** The parts of one run that rules can change, and the finding of them by name. */
public final class RunningSystem implements Architecture {
  private final Assembly assembly;
  private final Hardware hardware;
  private final Map<Element, Odds> branches = new LinkedHashMap<>();

  /** A system as its files describe it. */
  public RunningSystem(Assembly assembly, Hardware hardware) {
    this.assembly = assembly;
    this.hardware = hardware;
  }

  /** The component instances. */
  public Assembly assembly() {
    return assembly;
  }

  /** The containers and links. */
  public Hardware hardware() {
    return hardware;
  }

  /** The probabilities of a branch, which all instances of its component share. */
  public Odds odds(Element branch, List<Element> transitions) {
    try {
      Odds odds =
          new Odds(
              transitions.stream()
                  .mapToDouble(each -> each.number("branchProbability", 0))
                  .toArray());
      branches.put(branch, odds);
      return odds;
    } catch (IllegalArgumentException refused) {
      throw new BadInputException(branch.problem(String.valueOf(refused.getMessage())), refused);
    }
  }

  @Override
  public Resource resource(String name) {
    return only(
        "processing resource", name, hardware.processors(), Processor::name, Processor::element);
  }

  @Override
  public void allocate(String component, String container) {
    Container target =
        only(
            "container", container, hardware.containers(), each -> each.name, each -> each.element);
    List<Instance> inside =
        assembly.instances().stream()
            .filter(
                each ->
                    each.path.stream()
                        .anyMatch(
                            context ->
                                context.id().equals(component) || context.name().equals(component)))
            .toList();
    boolean namesInstance =
        assembly.instances().stream().anyMatch(each -> each.name.equals(component));
    for (Instance moved :
        namesInstance || inside.isEmpty() ? List.of(instance(component)) : inside) {
      moved.host = target;
    }
  }

  @Override
  public void connect(String component, String requiredRole, String provider) {
    Instance caller = instance(component);
    Element role =
        only(
            "required role",
            requiredRole,
            caller.component.children("requiredRoles_InterfaceRequiringEntity"),
            Element::name,
            each -> each);
    caller.providers.put(role, instance(provider));
  }

  @Override
  public void branchProbabilities(String branch, double... probabilities) {
    only(
            "probabilistic branch",
            branch,
            branches.entrySet(),
            each -> each.getKey().name(),
            Map.Entry::getKey)
        .getValue()
        .set(probabilities);
  }

  private Instance instance(String name) {
    return only(
        "component instance",
        name,
        assembly.instances(),
        Instance::name,
        each -> each.path.get(each.path.size() - 1));
  }

  private static <T> T only(
      String kind,
      String wanted,
      Collection<T> all,
      Function<T, String> name,
      Function<T, Element> element) {
    List<T> found =
        all.stream()
            .filter(
                each -> name.apply(each).equals(wanted) || element.apply(each).id().equals(wanted))
            .toList();
    if (found.isEmpty()) {
      throw new IllegalArgumentException(
          "there is no "
              + kind
              + " '"
              + wanted
              + "'"
              + Suggestions.hint(wanted, all.stream().map(name).toList()));
    } else if (found.size() > 1) {
      throw new IllegalArgumentException(
          "more than one " + kind + " is called '" + wanted + "'; give an id");
    }
    return found.get(0);
  }
}
