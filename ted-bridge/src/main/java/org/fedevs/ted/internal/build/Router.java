package org.fedevs.ted.internal.build;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import org.fedevs.error.BadInputException;
import org.fedevs.model.Addresses;
import org.fedevs.model.Component;
import org.fedevs.model.Coupling;
import org.fedevs.model.Input;
import org.fedevs.model.Output;
import org.fedevs.model.Port;
import org.fedevs.ted.internal.check.ChannelDeclaration;
import org.fedevs.ted.internal.runtime.Channel;
import org.fedevs.ted.internal.runtime.Demand;
import org.fedevs.ted.internal.runtime.Host;

/**
 * Turns one entity's mappings into couplings. An internal channel is only a junction: each way
 * through it becomes one coupling, with the delays summed, so that no process has to forward.
 */
final class Router {
  private static final int MAX_JUNCTIONS = 200;

  /** Where events come from: the entity's own input, its processes, or a subentity's output. */
  private record Source(Terminal terminal, boolean processes) {}

  /** The mappings passed so far, of which the last is at {@code place}. */
  private record Way(String place, double delay, boolean perEvent, int length) {
    static final Way START = new Way("", 0, false, 0);

    Way then(Terminal.Edge edge) {
      if ((perEvent && (edge.perEvent() || edge.delay() > 0)) || (edge.perEvent() && delay > 0)) {
        throw new BadInputException(
            edge.place(),
            "a way through internal channels with 'delay at least' can have no other delay");
      }
      return new Way(edge.place(), delay + edge.delay(), perEvent || edge.perEvent(), length + 1);
    }

    boolean immediate() {
      return delay == 0 && !perEvent;
    }
  }

  private final Assembly assembly;
  private final Composite model;
  private final Host host;
  private final Predicate<Terminal> isRead;
  private final IdentityHashMap<List<Terminal>, Addresses<Object>> addresses =
      new IdentityHashMap<>();
  private final SelectOrder order = new SelectOrder();
  private final List<Terminal> open = new ArrayList<>();

  /** Whether some time-out here races with events, so that the order of the children matters. */
  private final boolean races;

  private int relays;
  private boolean usesHost;

  Router(Assembly assembly, Composite model, Host host, Predicate<Terminal> isRead, boolean races) {
    this.races = races;
    this.assembly = assembly;
    this.model = model;
    this.host = host;
    this.isRead = isRead;
  }

  /** Gives one of the entity's own channels its port and its queue, where it needs them. */
  void prepare(Terminal own) {
    if (!own.is(ChannelDeclaration.Kind.CHANNEL)) {
      own.port = model.newPort(own);
    }
    if (isRead.test(own)) {
      own.channel.$listen();
    }
  }

  void routeOwn(Terminal own, boolean usedByProcesses) {
    if (own.is(ChannelDeclaration.Kind.IN)) {
      enter(new Source(own, false), own, Way.START);
    } else if (usedByProcesses) {
      reach(new Source(own, true), own, Way.START);
    }
  }

  void routeFromChild(Terminal terminal) {
    follow(new Source(terminal, false), terminal, Way.START);
  }

  /** Notes an output of the root, to which anything may be coupled later. */
  void leaveOpen(Terminal output) {
    open.add(output);
  }

  boolean usesHost() {
    return usesHost;
  }

  void finish(List<Built> children) {
    open.forEach(
        output -> output.senders.forEach(sender -> sender.$demand(new Demand(-1, -1, true))));
    order.priorities(children).ifPresent(model::prefer);
  }

  private void follow(Source source, Terminal from, Way way) {
    for (Terminal.Edge edge : from.edges) {
      if (way.length() > MAX_JUNCTIONS) {
        throw new BadInputException(
            edge.place(), "these mappings lead in a circle through '" + from.channel + "'");
      } else if (edge.addressed()) {
        Coupling coupling =
            model.join(
                port(source), addresses.computeIfAbsent(edge.targets(), model::newAddresses));
        complete(source, coupling, way.then(edge), new Demand(-1, edge.targets().size(), false));
        if (races && edge.delay() == 0) {
          edge.targets()
              .forEach(target -> note(source, requireNonNull(target.owner), way.then(edge)));
        }
      } else {
        edge.targets().forEach(target -> reach(source, target, way.then(edge)));
      }
    }
  }

  private void reach(Source source, Terminal target, Way way) {
    if (target.owner != null) {
      if (target.owner.equals(source.terminal().owner) && way.immediate()) {
        assembly.report(way.place(), "", "a mapping from an entity back to itself needs a delay");
      }
      complete(source, model.join(port(source), requireNonNull(target.port)), way, target.demand);
      note(source, target.owner, way);
    } else if (target.is(ChannelDeclaration.Kind.OUT)) {
      leave(source, target, way);
    } else {
      enter(source, target, way);
    }
  }

  /** Arrives at the entity's own input or internal channel. */
  private void enter(Source source, Terminal own, Way way) {
    if (isRead.test(own)) {
      if (source.processes() && way.immediate()) {
        source.terminal().channel.$feed(own.channel);
      } else {
        if (own.processInput == null) {
          // An internal channel may also be an output of the atomic, under its plain name.
          own.processInput =
              own.channel.$input((own.is(ChannelDeclaration.Kind.IN) ? "" : "to_") + own.channel);
          usesHost = true;
        }
        complete(source, model.join(port(source), own.processInput), way, Demand.NONE);
        note(source, host, way);
      }
    }
    follow(source, own, way);
  }

  /** Arrives at the entity's own output. */
  private void leave(Source source, Terminal output, Way way) {
    Port<?> exit = requireNonNull(output.port);
    if (isOwnInput(source)) {
      // DEVS has no coupling from an input straight to an output, so the atomic passes it on.
      complete(
          source, model.join(port(source), relay(output.channel.$type(), exit)), way, Demand.NONE);
    } else {
      complete(source, model.join(port(source), exit), way, Demand.NONE);
      output.addSenders(senders(source));
    }
  }

  private <T> Input<T> relay(Class<T> type, Port<?> exit) {
    usesHost = true;
    Output<T> output = host.newOutput("relayed[" + relays + "]", type);
    model.join(output, exit);
    return host.relay("relay[" + relays++ + "]", type, output);
  }

  /**
   * Gives a coupling its delay, and tells the senders what it and the rest of the way ask of them.
   */
  private void complete(Source source, Coupling coupling, Way way, Demand beyond) {
    Demand demand = beyond;
    if (way.perEvent()) {
      coupling.delayAtLeast(way.delay());
      demand = demand.and(new Demand(way.delay(), -1, false));
    } else if (way.delay() > 0) {
      coupling.delay(way.delay());
    }
    if (isOwnInput(source)) {
      source.terminal().demand = source.terminal().demand.and(demand);
    } else {
      for (Channel<?> sender : senders(source)) {
        sender.$demand(assembly.shared(demand));
      }
    }
  }

  private void note(Source source, Component target, Way way) {
    if (races && way.delay() == 0 && !isOwnInput(source)) {
      order.feeds(source.processes() ? host : requireNonNull(source.terminal().owner), target);
    }
  }

  private Port<?> port(Source source) {
    usesHost |= source.processes();
    return source.processes()
        ? source.terminal().channel.$output()
        : requireNonNull(source.terminal().port);
  }

  private static boolean isOwnInput(Source source) {
    return !source.processes() && source.terminal().owner == null;
  }

  private static List<Channel<?>> senders(Source source) {
    return source.processes() ? List.of(source.terminal().channel) : source.terminal().senders;
  }
}
