package org.fedevs.ted.internal.build;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.fedevs.error.BadInputException;
import org.fedevs.model.Component;
import org.fedevs.ted.internal.check.Architecture;
import org.fedevs.ted.internal.check.ChannelDeclaration;
import org.fedevs.ted.internal.check.Usage;
import org.fedevs.ted.internal.generate.Blueprint;
import org.fedevs.ted.internal.runtime.Channel;
import org.fedevs.ted.internal.runtime.Entity;
import org.fedevs.ted.internal.runtime.Host;
import org.fedevs.ted.internal.runtime.Layout;
import org.fedevs.ted.internal.runtime.Limits;
import org.fedevs.ted.internal.runtime.Misuse;
import org.fedevs.ted.internal.syntax.Place;
import org.jspecify.annotations.Nullable;

/**
 * Takes down one entity's subentities and mappings, checks that every channel leads somewhere, and
 * finishes it.
 */
final class Interior implements Layout {
  /** A subentity or an array of them; elements that could not be built are missing. */
  private record Group(String place, boolean array, List<Built> elements) {}

  private final Assembly assembly;
  private final Instance instance;
  private final Blueprint blueprint;
  private final Entity entity;
  private final Map<String, List<Terminal>> own = new LinkedHashMap<>();
  private final Map<String, Group> groups = new LinkedHashMap<>();

  /** Ends with a wildcard, so that a loop over N senders to N targets costs N and not N squared. */
  private final Map<End, List<Terminal>> resolved = new HashMap<>();

  private @Nullable Composite composite;
  private boolean broken;

  Interior(
      Assembly assembly,
      Instance instance,
      Blueprint blueprint,
      Entity entity,
      Map<String, List<? extends Channel<?>>> channels) {
    this.assembly = assembly;
    this.instance = instance;
    this.blueprint = blueprint;
    this.entity = entity;
    blueprint
        .architecture()
        .channels()
        .forEach(
            (name, declaration) ->
                own.put(
                    name,
                    requireNonNull(channels.get(name)).stream()
                        .map(channel -> new Terminal(declaration, channel))
                        .toList()));
  }

  @Override
  public void add(
      String place, String entityName, String name, long size, IntFunction<Object[]> arguments) {
    boolean array = size != SINGLE;
    Limits.requireSize(name, array ? size : 1);
    Group group = new Group(place, array, new ArrayList<>());
    groups.put(name, group);
    for (int i = 0; i < (array ? size : 1) && !assembly.hasGivenUp(); i++) {
      instance
          .buildChild(place, entityName, name, array ? i : -1, arguments.apply(i))
          .ifPresent(group.elements()::add);
    }
    broken |= group.elements().size() < (array ? size : 1);
  }

  @Override
  public void map(End from, End to, boolean addressed, double delay, boolean perEvent) {
    if (!(delay >= 0 && delay < Double.POSITIVE_INFINITY)) {
      throw new Misuse("a mapping's delay must be finite and at least 0, but is " + delay);
    }
    if (!broken) {
      List<Terminal> sources = resolve(from, true);
      List<Terminal> targets = resolve(to, false);
      if (!targets.isEmpty()) {
        Terminal.Edge edge = new Terminal.Edge(from.place(), targets, addressed, delay, perEvent);
        sources.forEach(source -> source.add(edge));
      }
    }
  }

  @Override
  public void derive(String name, ToDoubleFunction<Map<String, Double>> value) {
    if (instance.isRoot()) {
      composite().derive(name, value);
    }
  }

  @Override
  public void endAt(double time) {
    if (instance.isRoot()) {
      composite().endAt(time);
    }
  }

  Optional<Built> finish() {
    if (broken) {
      return Optional.empty();
    }
    List<Terminal> terminals = own.values().stream().flatMap(List::stream).toList();
    terminals.forEach(this::checkOwn);
    groups.forEach(this::checkMapped);
    List<Built> children =
        groups.values().stream().flatMap(group -> group.elements().stream()).toList();
    boolean races = usage().races() || children.stream().anyMatch(Built::races);
    Component component;
    if (instance.isRoot()
        || !children.isEmpty()
        || terminals.stream().anyMatch(t -> !t.edges.isEmpty())) {
      component = compose(terminals, children, races);
    } else {
      component = entity.$host();
      terminals.forEach(this::connectAtomic);
    }
    own.values()
        .removeIf(
            elements -> !elements.isEmpty() && elements.get(0).is(ChannelDeclaration.Kind.CHANNEL));
    terminals.forEach(terminal -> terminal.turnOutward(component));
    return Optional.of(new Built(component, own, races));
  }

  private Component compose(List<Terminal> terminals, List<Built> children, boolean races) {
    Composite model = composite();
    Host host = entity.$host();
    Router router = new Router(assembly, model, host, this::isRead, races);
    terminals.forEach(router::prepare);
    for (Terminal terminal : terminals) {
      router.routeOwn(terminal, usage().uses(terminal.declaration.name()));
      if (instance.isRoot() && terminal.is(ChannelDeclaration.Kind.OUT)) {
        router.leaveOpen(terminal);
      }
    }
    children.forEach(
        child ->
            child
                .channels()
                .values()
                .forEach(elements -> elements.forEach(router::routeFromChild)));
    List<Built> all = new ArrayList<>();
    if (blueprint.hasBehaviour() || router.usesHost()) {
      model.addOne(Architecture.SELF, host);
      all.add(new Built(host, Map.of(), usage().races()));
    }
    groups.forEach(
        (name, group) -> {
          if (group.array()) {
            model.addArray(name, group.elements().stream().map(Built::component).toList());
          } else {
            model.addOne(name, group.elements().get(0).component());
          }
        });
    all.addAll(children);
    router.finish(all);
    return model;
  }

  /** An entity without structure is just its atomic, whose ports are its interface. */
  private void connectAtomic(Terminal terminal) {
    Channel<?> channel = terminal.channel;
    if (terminal.is(ChannelDeclaration.Kind.OUT)) {
      terminal.port = channel.$output();
      terminal.senders = List.of(channel);
    } else if (!isRead(terminal)) {
      terminal.port =
          terminal.is(ChannelDeclaration.Kind.IN)
              ? entity.$host().newInput(channel.toString(), channel.$type(), ignored -> {})
              : null;
    } else {
      channel.$listen();
      if (terminal.is(ChannelDeclaration.Kind.IN)) {
        terminal.port = channel.$input(channel.toString());
      } else {
        channel.$feed(channel);
      }
    }
  }

  /** Whether the entity's own processes get a channel's events. */
  private boolean isRead(Terminal terminal) {
    String name = terminal.declaration.name();
    return !terminal.is(ChannelDeclaration.Kind.OUT)
        && (usage().awaits(name) || (usage().uses(name) && !terminal.isSource));
  }

  private void checkOwn(Terminal terminal) {
    String name = terminal.declaration.name();
    boolean taken =
        terminal.is(ChannelDeclaration.Kind.OUT) || terminal.isSource || isRead(terminal);
    boolean fed =
        terminal.is(ChannelDeclaration.Kind.IN) || terminal.isTarget || usage().uses(name);
    if (!taken || !fed) {
      String architecture = blueprint.architecture().name();
      assembly.report(
          Place.of(terminal.declaration.phrase()).toString(),
          architecture,
          "the channel '"
              + terminal.channel
              + "' of "
              + instance
              + " is unmapped: in the architecture "
              + architecture
              + " no process "
              + (taken
                  ? "sends on it and no mapping ends there"
                  : "waits on it and no mapping starts there")
              + ifIntended(terminal.channel.toString(), !taken));
    }
  }

  private void checkMapped(String name, Group group) {
    for (int i = 0; i < group.elements().size(); i++) {
      for (List<Terminal> elements : group.elements().get(i).channels().values()) {
        for (Terminal terminal : elements) {
          if (!terminal.isSource && !terminal.isTarget) {
            String end = name + (group.array() ? "[" + i + "]." : ".") + terminal.channel;
            assembly.report(
                group.place(),
                terminal.declaration.name(),
                "the channel '"
                    + end
                    + "'"
                    + (instance.isRoot() ? "" : " in " + instance)
                    + " is unmapped"
                    + ifIntended(end, terminal.is(ChannelDeclaration.Kind.OUT)));
          }
        }
      }
    }
  }

  private static String ifIntended(String end, boolean source) {
    return "; if that is meant, write 'map "
        + (source ? end + " -> none" : "none -> " + end)
        + ";'";
  }

  private List<Terminal> resolve(End end, boolean source) {
    if (end.channel().isEmpty()) {
      return List.of();
    }
    List<Terminal> terminals = resolved.get(end);
    if (terminals == null) {
      terminals = find(end);
      for (Terminal terminal : terminals) {
        terminal.isSource |= source;
        terminal.isTarget |= !source;
      }
      if (end.subentityIndex() == ALL || end.channelIndex() == ALL) {
        resolved.put(end, terminals);
      }
    }
    return terminals;
  }

  private List<Terminal> find(End end) {
    if (end.subentity().isEmpty()) {
      return pick(end, end.channel(), requireNonNull(own.get(end.channel())), end.channelIndex());
    }
    List<Terminal> found = new ArrayList<>(1);
    List<Built> elements = requireNonNull(groups.get(end.subentity())).elements();
    for (Built child : pick(end, end.subentity(), elements, end.subentityIndex())) {
      found.addAll(
          pick(
              end,
              end.channel(),
              requireNonNull(child.channels().get(end.channel())),
              end.channelIndex()));
    }
    return found;
  }

  private <T> List<T> pick(End end, String name, List<T> elements, long index) {
    if (index == ALL || index == SINGLE) {
      return elements;
    } else if (index < 0 || index >= elements.size()) {
      throw new BadInputException(
          end.place(),
          "there is no "
              + name
              + "["
              + index
              + "]"
              + (instance.isRoot() ? "" : " in " + instance)
              + "; the array has "
              + elements.size()
              + " elements");
    }
    return List.of(elements.get((int) index));
  }

  private Usage usage() {
    return blueprint.architecture().usage();
  }

  private Composite composite() {
    if (composite == null) {
      composite = new Composite();
    }
    return composite;
  }
}
