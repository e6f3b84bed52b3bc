package org.fedevs.ted.internal.build;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.fedevs.model.Component;

/**
 * Orders the children of one entity so that an event beats a time-out at the same time, even if it
 * has yet to be sent: children with such time-outs go last, each after those that can reach it
 * without delay.
 */
final class SelectOrder {
  private final IdentityHashMap<Component, List<Component>> feeders = new IdentityHashMap<>();

  /** Notes a coupling without delay. */
  void feeds(Component from, Component to) {
    feeders.computeIfAbsent(to, target -> new ArrayList<>(1)).add(from);
  }

  /** The children by priority; empty if the order of declaration will do. */
  Optional<List<Component>> priorities(List<Built> children) {
    if (children.stream()
        .noneMatch(child -> child.races() && feeders.containsKey(child.component()))) {
      return Optional.empty();
    }
    Set<Component> ordered = new LinkedHashSet<>();
    children.stream()
        .filter(child -> !child.races())
        .forEach(child -> ordered.add(child.component()));
    Set<Component> visited = new HashSet<>();
    children.stream()
        .filter(Built::races)
        .forEach(child -> addAfterFeeders(child.component(), visited, ordered));
    List<Component> priorities = List.copyOf(ordered);
    return priorities.equals(children.stream().map(Built::component).toList())
        ? Optional.empty()
        : Optional.of(priorities);
  }

  /** Depth first with a stack of its own, since a chain may be as long as an array. */
  private void addAfterFeeders(Component start, Set<Component> visited, Set<Component> ordered) {
    record Visit(Component component, Iterator<Component> feeders) {}
    Deque<Visit> path = new ArrayDeque<>();
    Consumer<Component> visit =
        component -> {
          if (visited.add(component)) {
            path.push(new Visit(component, feeders.getOrDefault(component, List.of()).iterator()));
          }
        };
    visit.accept(start);
    while (!path.isEmpty()) {
      if (path.peek().feeders().hasNext()) {
        visit.accept(path.peek().feeders().next());
      } else {
        ordered.add(path.pop().component());
      }
    }
  }
}
