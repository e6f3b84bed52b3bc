package org.fedevs.internal.generic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.fedevs.internal.plan.Hub;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.plan.Tap;
import org.fedevs.internal.plan.Transit;
import org.fedevs.internal.tree.AddressNode;
import org.fedevs.internal.tree.AtomicNode;
import org.fedevs.internal.tree.Clocks;
import org.fedevs.internal.tree.CoupledNode;
import org.fedevs.internal.tree.InputNode;
import org.fedevs.internal.tree.Node;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.internal.tree.OutputNode;
import org.fedevs.internal.tree.Passage;
import org.fedevs.internal.tree.PortNode;

/**
 * A tree of processors that mirrors the model. Nothing is flattened: a value climbs to coordinators
 * as Y messages and descends from them as X messages. Stacks stand in for recursion, so that any
 * depth works.
 */
final class Hierarchy {
  /**
   * A value at a port.
   *
   * @param delay the sum of the delays so far
   * @param minimum the least delay that the sender had to give
   */
  record Message(PortNode port, Object value, double delay, double minimum) {}

  private final Plan plan;
  private final IdentityHashMap<Node, Processor> processors = new IdentityHashMap<>();
  private final List<Processor> stale = new ArrayList<>();
  private final Processor top;
  private long stars;
  private long xs;
  private long ys;
  private long selects;

  Hierarchy(Plan plan) {
    this.plan = plan;
    top = new Processor(plan.root(), null);
    processors.put(plan.root(), top);
    for (CoupledNode model : plan.coupled()) {
      Processor coordinator = processor(model);
      for (Node child : Nodes.structure(model).children()) {
        Processor processor = new Processor(child, coordinator);
        coordinator.children.add(processor);
        processors.put(child, processor);
      }
    }
  }

  /** Passes an atomic's new deadline up to its coordinators. */
  void done(AtomicNode atomic) {
    Processor simulator = processor(atomic);
    simulator.next = Clocks.deadline(atomic);
    for (Processor above = simulator.parent; above != null && !above.stale; above = above.parent) {
      above.stale = true;
      stale.add(above);
    }
  }

  /** The earliest deadline. */
  double next() {
    // Inner models have the higher numbers, and must be worked out first.
    stale.sort(Comparator.comparingInt(coordinator -> -Nodes.number(coordinator.model)));
    for (Processor coordinator : stale) {
      coordinator.stale = false;
      coordinator.next = Double.POSITIVE_INFINITY;
      for (Processor child : coordinator.children) {
        coordinator.next = Math.min(coordinator.next, child.next);
      }
    }
    stale.clear();
    return top.next;
  }

  /** Classic DEVS: sends a star message down from the top, through Select, to one atomic. */
  AtomicNode starOne(double time) {
    Processor processor = top;
    stars++;
    while (processor.model instanceof CoupledNode) {
      List<Processor> candidates = processor.imminentChildren(time);
      if (candidates.size() > 1) {
        selects++;
        processor = processor.select(candidates);
      } else {
        processor = candidates.get(0);
      }
      stars++;
    }
    return (AtomicNode) processor.model;
  }

  /** Sends star messages down to all imminent atomics, and returns those in order. */
  List<AtomicNode> starAll(double time) {
    List<AtomicNode> imminent = new ArrayList<>();
    Deque<Processor> stack = new ArrayDeque<>();
    if (next() == time) {
      stack.push(top);
    }
    while (!stack.isEmpty()) {
      Processor processor = stack.pop();
      stars++;
      if (processor.model instanceof AtomicNode atomic) {
        imminent.add(atomic);
      }
      pushInOrder(processor.imminentChildren(time), stack);
    }
    return imminent;
  }

  /** Follows a value to atomics' inputs and taps; returns the ends by receiver, then coupling. */
  List<Message> propagate(OutputNode port, Object value, double given, int address) {
    List<Message> ends = new ArrayList<>();
    Deque<Message> stack = new ArrayDeque<>();
    stack.push(new Message(port, value, 0, 0));
    while (!stack.isEmpty()) {
      Message message = stack.pop();
      for (Tap tap : plan.taps(message.port)) {
        ends.add(new Message(tap, message.value, message.delay, message.minimum));
      }
      Processor owner = processor(Nodes.owner(message.port));
      if (message.port instanceof OutputNode) {
        ys++;
        if (owner.parent != null) {
          pushInOrder(onward(owner.parent, message, given, address), stack);
        }
      } else {
        xs++;
        if (owner.model instanceof AtomicNode) {
          ends.add(message);
        } else {
          pushInOrder(onward(owner, message, given, address), stack);
        }
      }
    }
    ends.forEach(end -> Transit.checkedDelay(given, end.minimum));
    ends.sort(Comparator.comparingInt(end -> Nodes.number(Nodes.owner(end.port))));
    return ends;
  }

  Map<String, Long> counts() {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("starMessages", stars);
    counts.put("xMessages", xs);
    counts.put("yMessages", ys);
    counts.put("selects", selects);
    return counts;
  }

  private static List<Message> onward(
      Processor coordinator, Message message, double given, int address) {
    List<Message> onward = new ArrayList<>();
    for (Processor.Link link : coordinator.links.getOrDefault(message.port, List.of())) {
      PortNode target = link.target();
      if (target instanceof AddressNode addresses) {
        List<InputNode> receivers = Nodes.receivers(addresses);
        target = receivers.get(Hub.checkedAddress(address, receivers.size()));
      }
      Passage passage = link.passage();
      Function<Object, Object> translation = passage.translation();
      onward.add(
          new Message(
              target,
              translation == null
                  ? message.value
                  : Transit.checkedValue(translation.apply(message.value)),
              message.delay + (passage.perMessage() ? Math.max(given, 0) : passage.delay()),
              passage.perMessage() ? passage.delay() : message.minimum));
    }
    return onward;
  }

  private static <T> void pushInOrder(List<T> items, Deque<T> stack) {
    for (int index = items.size() - 1; index >= 0; index--) {
      stack.push(items.get(index));
    }
  }

  private Processor processor(Node model) {
    return Objects.requireNonNull(processors.get(model));
  }
}
