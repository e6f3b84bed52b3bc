package org.fedevs.palladio.internal.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.fedevs.error.BadInputException;
import org.fedevs.error.Problem;
import org.fedevs.palladio.extension.Element;
import org.fedevs.palladio.extension.Interpreter;
import org.fedevs.palladio.extension.Protocol;
import org.fedevs.palladio.extension.Setup;
import org.fedevs.palladio.extension.Step;

/** The registered interpreters, and the protocols that are worked out from them before the run. */
public final class Registry {
  /** The types that may have no effect at all. Any other must have an interpreter. */
  private static final Set<String> MAY_BE_IDLE =
      Set.of("Start", "Stop", "StartAction", "StopAction", "InternalAction");

  private final List<Registration> registrations = new ArrayList<>();
  private final List<Observation> observations = new ArrayList<>();
  private final Map<Element, StagedProtocol> protocols = new HashMap<>();
  private final Queue<StagedProtocol> unfilled = new ArrayDeque<>();

  /** An interpreter as it was registered. */
  public record Registration(
      String type,
      Predicate<Element> when,
      int priority,
      boolean watches,
      Function<Element, Interpreter> factory) {
    boolean serves(Element element) {
      return matches(type, element) && when.test(element);
    }
  }

  private record Observation(String type, Function<Element, Consumer<Step>> factory) {}

  /** Registers an interpreter or a watcher. */
  public void add(Registration registration) {
    registrations.add(registration);
  }

  /** Registers an observer. */
  public void observe(String type, Function<Element, Consumer<Step>> factory) {
    observations.add(new Observation(type, factory));
  }

  /** An element's protocol, which {@link #fill} completes. */
  public Protocol protocol(Element element) {
    return protocols.computeIfAbsent(
        element,
        unseen -> {
          StagedProtocol protocol = new StagedProtocol(unseen);
          unfilled.add(protocol);
          return protocol;
        });
  }

  /** Whether a step with this protocol would do nothing, so that it need not be pushed. */
  public static boolean isIdle(Protocol protocol) {
    StagedProtocol staged = (StagedProtocol) protocol;
    return staged.first == null && staged.observer == null;
  }

  /**
   * Completes all protocols that were asked for, and those that they lead to. Returns the mistakes.
   */
  public List<Problem> fill() {
    List<Problem> problems = new ArrayList<>();
    registrations.sort(Comparator.comparingInt(Registration::priority).reversed());
    while (!unfilled.isEmpty()) {
      try {
        fill(unfilled.remove());
      } catch (BadInputException refused) {
        problems.addAll(refused.problems());
      }
    }
    return problems;
  }

  /** The elements that have a protocol. */
  public Set<Element> elements() {
    return protocols.keySet();
  }

  private void fill(StagedProtocol protocol) {
    Element element = protocol.element();
    List<Interpreter> watchers = new ArrayList<>();
    boolean supported = MAY_BE_IDLE.contains(element.type());
    Stage last = null;
    for (Registration registration : registrations) {
      if (!registration.serves(element)) {
        continue;
      }
      Interpreter interpreter = registration.factory.apply(element);
      if (registration.watches) {
        watchers.add(interpreter);
        continue;
      }
      supported |= !registration.type.equals(Setup.ANY_TYPE);
      Stage stage = new Stage(interpreter, watchers);
      if (last == null) {
        protocol.first = stage;
      } else {
        last.next = stage;
      }
      last = stage;
    }
    if (!supported) {
      throw new BadInputException(
          element.problem("is not supported: no interpreter is registered for " + element.type()));
    }
    protocol.observer =
        observations.stream()
            .filter(observation -> matches(observation.type, element))
            .map(observation -> observation.factory.apply(element))
            .reduce(Consumer::andThen)
            .orElse(null);
  }

  private static boolean matches(String type, Element element) {
    return type.equals(Setup.ANY_TYPE) || type.equals(element.type());
  }
}
