package org.fedevs.bench.internal.ring;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fedevs.bench.internal.ring.Events.Answer;
import org.fedevs.bench.internal.ring.Events.Close;
import org.fedevs.bench.internal.ring.Events.Connect;
import org.fedevs.bench.internal.ring.Events.Data;
import org.fedevs.bench.internal.ring.Events.Delivery;
import org.fedevs.bench.internal.ring.Events.Header;
import org.fedevs.bench.internal.ring.Events.Kind;
import org.fedevs.bench.internal.ring.Events.Packet;
import org.fedevs.model.Atomic;
import org.fedevs.model.Counter;
import org.fedevs.model.Input;
import org.fedevs.model.Output;

/**
 * TCP for one port, as a state machine: one outgoing connection and any number of incoming ones.
 */
final class Agent extends Atomic {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final Answer ANSWER = new Answer();
  private static final List<Header> OPTIONS =
      List.of(new Header("mss", 1460), new Header("window scale", 7));

  private enum Phase {
    CLOSED,
    OPENING,
    OPEN,
    CLOSING
  }

  private static final class Incoming {
    final int connection;
    final Map<Integer, Integer> early = new HashMap<>();
    int expected;

    Incoming(int connection) {
      this.connection = connection;
    }
  }

  final Input<Connect> connect = input("connect", Connect.class, this::open);
  final Input<Data> data = input("data", Data.class, this::take);
  final Input<Close> close = input("close", Close.class, this::finish);
  final Input<Packet> down = input("down", Packet.class, this::serve);
  final Output<Answer> answers = output("answers", Answer.class);
  final Output<Delivery> deliveries = output("deliveries", Delivery.class);
  final Output<Packet> up = output("up", Packet.class);
  private final Counter retransmissions = counter("retransmissions");
  private final Map<Integer, Incoming> incoming = new HashMap<>();
  private final List<Data> buffer = new ArrayList<>();
  private final ArrayDeque<Object> held = new ArrayDeque<>(4);
  private final Sizes sizes;
  private final int address;
  private final double timeout;
  private Phase phase = Phase.CLOSED;
  private int total = -1;
  private int peer;
  private int connection;
  private int acknowledged;
  private int next;
  private int highest;
  private double window;
  private double threshold;
  private double resendAt = NEVER;

  Agent(Sizes sizes, int address) {
    this.sizes = sizes;
    this.address = address;
    int longestWay = 2 + sizes.routers() / 2;
    timeout = 2 * Sizes.MOST_DELAY * longestWay + 1;
  }

  @Override
  protected void output() {
    if (held.isEmpty()) {
      timeOut();
    }
    for (Object event = held.poll(); event != null; event = held.poll()) {
      if (event instanceof Packet packet) {
        double delay = sizes.cross(random());
        if (delay >= 0) {
          up.sendAfter(delay, packet);
        }
      } else if (event instanceof Delivery delivery) {
        deliveries.send(delivery);
      } else {
        answers.send(ANSWER);
      }
    }
  }

  @Override
  protected void internal() {
    holdUntil(resendAt);
  }

  @Override
  protected void external() {
    holdUntil(held.isEmpty() ? resendAt : now());
  }

  private void open(Connect request) {
    peer = request.peer();
    connection++;
    phase = Phase.OPENING;
    handshake();
  }

  private void take(Data piece) {
    buffer.add(piece);
    proceed();
  }

  private void finish(Close request) {
    total = request.sent();
    proceed();
  }

  private void handshake() {
    boolean opening = phase == Phase.OPENING;
    transmit(opening ? Kind.SYN : Kind.FIN, 0, opening ? 0 : total, opening ? OPTIONS : List.of());
    resendAt = now() + timeout;
  }

  private void timeOut() {
    if (phase == Phase.OPEN) {
      threshold = Math.max(2, (next - acknowledged) / 2);
      window = 1;
      next = acknowledged;
      proceed();
    } else {
      retransmissions.increment();
      handshake();
    }
  }

  private void proceed() {
    for (; next < buffer.size() && next - acknowledged < (int) window; next++) {
      if (next == acknowledged) {
        resendAt = now() + timeout;
      }
      if (next < highest) {
        retransmissions.increment();
      }
      highest = Math.max(highest, next + 1);
      transmit(Kind.DATA, next, buffer.get(next).number(), List.of());
    }
    if (total >= 0 && acknowledged == buffer.size()) {
      phase = Phase.CLOSING;
      handshake();
    }
  }

  private void serve(Packet packet) {
    switch (packet.kind()) {
      case SYN -> {
        incoming.putIfAbsent(packet.source(), new Incoming(packet.connection()));
        reply(packet, Kind.SYN_ACK, 0);
      }
      case DATA -> accept(packet);
      case FIN -> {
        if (incoming.remove(packet.source()) != null) {
          held.add(new Delivery(packet.source(), packet.payload(), true));
        }
        reply(packet, Kind.FIN_ACK, 0);
      }
      case CONFIRM -> {}
      default -> {
        if (packet.connection() == connection) {
          answered(packet);
        }
      }
    }
  }

  private void answered(Packet packet) {
    if (phase == Phase.OPEN && packet.kind() == Kind.ACK && packet.sequence() > acknowledged) {
      for (; acknowledged < packet.sequence(); acknowledged++) {
        window += window < threshold ? 1 : 1 / window;
      }
      next = Math.max(next, acknowledged);
      resendAt = acknowledged < next ? now() + timeout : NEVER;
      proceed();
    } else if (phase == Phase.OPENING && packet.kind() == Kind.SYN_ACK) {
      transmit(Kind.CONFIRM, 0, 0, List.of());
      enter(Phase.OPEN);
    } else if (phase == Phase.CLOSING && packet.kind() == Kind.FIN_ACK) {
      enter(Phase.CLOSED);
    }
  }

  private void enter(Phase entered) {
    phase = entered;
    held.add(ANSWER);
    buffer.clear();
    acknowledged = 0;
    next = 0;
    highest = 0;
    total = -1;
    window = 1;
    threshold = 64;
    resendAt = NEVER;
  }

  private void accept(Packet packet) {
    Incoming flow = incoming.get(packet.source());
    if (flow == null || flow.connection != packet.connection()) {
      return;
    }
    if (packet.sequence() > flow.expected) {
      flow.early.put(packet.sequence(), packet.payload());
    } else if (packet.sequence() == flow.expected) {
      for (Integer due = packet.payload(); due != null; due = flow.early.remove(++flow.expected)) {
        held.add(new Delivery(packet.source(), due, false));
      }
    }
    reply(packet, Kind.ACK, flow.expected);
  }

  private void transmit(Kind kind, int sequence, int payload, List<Header> headers) {
    held.add(new Packet(kind, address, peer, connection, sequence, payload, headers));
  }

  private void reply(Packet to, Kind kind, int sequence) {
    held.add(new Packet(kind, address, to.source(), to.connection(), sequence, 0, List.of()));
  }
}
