package org.fedevs.bench.internal.ring;

import java.util.HashMap;
import java.util.Map;
import org.fedevs.bench.internal.ring.Events.Answer;
import org.fedevs.bench.internal.ring.Events.Close;
import org.fedevs.bench.internal.ring.Events.Connect;
import org.fedevs.bench.internal.ring.Events.Data;
import org.fedevs.bench.internal.ring.Events.Delivery;
import org.fedevs.model.Atomic;
import org.fedevs.model.Counter;
import org.fedevs.model.Input;
import org.fedevs.model.Output;
import org.fedevs.model.Tally;

/** Connects, hands over data for a while, closes, and starts again. */
final class Application extends Atomic {
  private enum Phase {
    IDLE,
    CONNECTING,
    SENDING,
    LAST_PAUSE,
    CLOSING
  }

  final Output<Connect> connect = output("connect", Connect.class);
  final Output<Data> data = output("data", Data.class);
  final Output<Close> close = output("close", Close.class);
  final Input<Answer> answers = input("answers", Answer.class, answer -> answered());
  final Input<Delivery> deliveries = input("deliveries", Delivery.class, this::listen);
  private final Counter connections = counter("connections");
  private final Counter misdelivered = counter("misdelivered");
  private final Tally meanHandshake = tally("meanHandshake");
  private final Tally meanData = tally("meanDataPerConnection");
  private final Map<Integer, Integer> received = new HashMap<>();
  private final Sizes sizes;
  private final int node;
  private final double gap;
  private Phase phase = Phase.IDLE;
  private double asked;
  private double end;
  private int sent;

  Application(Sizes sizes, int node) {
    this.sizes = sizes;
    this.node = node;
    boolean busy = sizes.busyEvery() > 0 && node % sizes.busyEvery() == 0;
    gap = 1 / (busy ? 5 * sizes.dataRate() : sizes.dataRate());
  }

  @Override
  protected void initialize() {
    phase = Phase.IDLE;
    holdFor(random().exponential(1 / sizes.connectRate()));
  }

  @Override
  protected void output() {
    switch (phase) {
      case IDLE -> {
        int peer = random().nextInt((sizes.routers() * sizes.nodes() - 1) * sizes.ports());
        connect.send(new Connect(peer < node * sizes.ports() ? peer : peer + sizes.ports()));
      }
      case SENDING -> data.send(new Data(sent));
      default -> close.send(new Close(sent));
    }
  }

  @Override
  protected void internal() {
    switch (phase) {
      case IDLE -> {
        asked = now();
        phase = Phase.CONNECTING;
      }
      case SENDING -> {
        sent++;
        pause();
      }
      default -> phase = Phase.CLOSING;
    }
  }

  private void answered() {
    if (phase == Phase.CONNECTING) {
      meanHandshake.add(now() - asked);
      end = now() + random().exponential(sizes.duration());
      sent = 0;
      pause();
    } else {
      connections.increment();
      meanData.add(sent);
      initialize();
    }
  }

  private void pause() {
    double pause = random().exponential(gap);
    phase = now() + pause < end ? Phase.SENDING : Phase.LAST_PAUSE;
    holdFor(phase == Phase.SENDING ? pause : end - now());
  }

  private void listen(Delivery delivery) {
    if (delivery.number() != received.getOrDefault(delivery.source(), 0)) {
      misdelivered.increment();
    }
    if (delivery.end()) {
      received.remove(delivery.source());
    } else {
      received.put(delivery.source(), delivery.number() + 1);
    }
  }
}
