package org.fedevs.ted.internal.build;

import java.util.ArrayList;
import java.util.List;
import org.fedevs.model.Component;
import org.fedevs.model.Input;
import org.fedevs.model.Port;
import org.fedevs.ted.internal.check.ChannelDeclaration;
import org.fedevs.ted.internal.runtime.Channel;
import org.fedevs.ted.internal.runtime.Demand;
import org.jspecify.annotations.Nullable;

/**
 * One channel as an end of mappings: first within its entity, then, if it is in the interface, in
 * the parent.
 */
final class Terminal {
  /**
   * A mapping from a terminal.
   *
   * @param addressed whether the sender picks one of the targets
   */
  record Edge(
      String place, List<Terminal> targets, boolean addressed, double delay, boolean perEvent) {}

  final ChannelDeclaration declaration;
  final Channel<?> channel;
  List<Edge> edges = List.of();

  /** Whether a mapping starts or ends here, be it only one with {@code none}. */
  boolean isSource;

  boolean isTarget;

  /** The component that has this channel in its interface, once that is built. */
  @Nullable Component owner;

  @Nullable Port<?> port;

  /** The input of the entity's own atomic, once something is coupled to it. */
  @Nullable Input<?> processInput;

  /** For an output: the channels within that send through it. */
  List<Channel<?>> senders = List.of();

  /** For an input: what the mappings within ask of senders. */
  Demand demand = Demand.NONE;

  Terminal(ChannelDeclaration declaration, Channel<?> channel) {
    this.declaration = declaration;
    this.channel = channel;
  }

  boolean is(ChannelDeclaration.Kind kind) {
    return declaration.kind() == kind;
  }

  void add(Edge edge) {
    edges = edges.isEmpty() ? new ArrayList<>(1) : edges;
    edges.add(edge);
  }

  void addSenders(List<Channel<?>> more) {
    senders = senders.isEmpty() ? new ArrayList<>(more.size()) : senders;
    senders.addAll(more);
  }

  /** Forgets the mappings within the entity, to take the parent's. */
  void turnOutward(Component component) {
    owner = component;
    edges = List.of();
    isSource = false;
    isTarget = false;
  }
}
