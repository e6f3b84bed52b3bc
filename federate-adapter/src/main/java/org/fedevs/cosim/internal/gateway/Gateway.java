package org.fedevs.cosim.internal.gateway;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.fedevs.cosim.internal.binding.Bindings;
import org.fedevs.cosim.internal.binding.External;
import org.fedevs.cosim.internal.binding.Settings;
import org.fedevs.cosim.internal.gateway.Message.Action;
import org.fedevs.error.RunFailedException;
import org.fedevs.internal.io.Numbers;
import org.fedevs.rti.Rti;
import org.fedevs.rti.RtiCallbacks;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs a model as one federate of someone else's federation. Each round chooses a time, waits for
 * the wall clock and the RTI to allow it, and then runs the model up to it with the input that has
 * come. For one run, on one thread.
 */
final class Gateway implements RtiCallbacks {
  private static final Logger LOG = LoggerFactory.getLogger(Gateway.class);
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** A flood of input must not keep the model from running. */
  private static final int MOST_CALLBACKS_PER_ROUND = 1000;

  private final Rti rti;
  private final Settings settings;
  private final Steps model;
  private final Timing timing;
  private final Inbox inbox;
  private final Outbox outbox;
  private final Membership members;

  /** The federation's time that was last granted or asked for. */
  private double promised;

  private boolean advancing;
  private boolean released;
  private double now;
  private long wallStart;
  private long late;
  private double mostLate;
  private double mostLag;

  Gateway(Rti rti, Settings settings, Bindings bindings, Steps model) {
    this.rti = rti;
    this.settings = settings;
    this.model = model;
    timing = new Timing(settings, bindings);
    inbox = new Inbox(rti, bindings);
    outbox = new Outbox(rti, bindings);
    members = new Membership(rti, settings, this, model::stillWaiting);
  }

  /** Meets the others, runs the model to its end and resigns. */
  Traffic run(boolean launch, DoubleConsumer progress) {
    try (members) {
      enter(launch);
      wallStart = System.nanoTime();
      outbox.add(model.advanceTo(0, List.of()));
      while (!model.stopped() && now < model.until() && round()) {
        progress.accept(now / model.until());
      }
      leave();
    }
    if (late > 0) {
      LOG.warn(
          "{} messages were stamped up to {} late; 'fedevs check' says when stamps are exact",
          late,
          Numbers.format(mostLate, 6));
    }
    if (mostLag > 1) {
      LOG.warn("The model fell up to {} s behind the wall clock", Numbers.format(mostLag, 3));
    }
    return new Traffic(outbox.sent, inbox.received, late);
  }

  private void enter(boolean launch) {
    if (settings.isTimeManaged()) {
      // Whoever regulates later may have to start later, so this comes first.
      rti.enableRegulation(timing.lookahead);
      promised = rti.enableConstraint();
      timing.startAt(settings.startTime().orElse(promised));
    }
    outbox.publish();
    inbox.subscribe();
    members.gather(launch);
    members.pass(External::startPoints);
  }

  /** Takes the model one step further; false if nothing can happen any more. */
  private boolean round() {
    if (!settings.isTimeManaged()) {
      outbox.sendThrough(now, this::stamp);
    }
    double target = horizon();
    if (target == NEVER && !mayReceive()) {
      return fetchLastInput();
    }
    if (settings.isPaced()) {
      target = keepPace(target);
    }
    if (settings.isTimeManaged()) {
      advanceFederation(target);
    }
    double from = now;
    double to = target;
    List<Message> input =
        inbox.take(
            stamp -> stamp <= timing.toFederation(to) || timing.toModel(stamp) <= to,
            stamp -> Math.max(from, Math.min(to, timing.toModel(stamp))));
    outbox.add(model.advanceTo(to, input));
    now = to;
    return true;
  }

  /** Those who have resigned may have left messages with later stamps behind. */
  private boolean fetchLastInput() {
    if (!settings.isTimeManaged() || !inbox.listens() || released) {
      return false;
    }
    release();
    members.await(() -> !advancing, () -> "the last messages");
    return true;
  }

  /** Stops holding the federation back, by asking for a time that is as good as never. */
  private void release() {
    if (!released) {
      released = true;
      request(promised + timing.lookahead * 0x1p48);
    }
  }

  private double horizon() {
    double next = model.nextEventTime();
    if (next == NEVER && inbox.isUrgent() && !mayReceive()) {
      return now;
    } else if (!settings.isTimeManaged()) {
      return Math.min(model.until(), Math.min(next, outbox.nextTime()));
    }
    // A model without an end stops at its last event, not a window later.
    boolean exactly = settings.isPaced() || model.until() == NEVER || timing.window == NEVER;
    double bound = exactly ? next : timing.boundByEvent(next);
    for (External external : settings.externals()) {
      if (inbox.listens() && external.isTimeManaged() && !members.isAlone()) {
        bound = Math.min(bound, timing.boundByInput(now, external));
      }
    }
    for (double waiting : List.of(outbox.nextTime(), timing.toModel(inbox.nextStamp()))) {
      bound = waiting > now ? Math.min(bound, waiting) : bound;
    }
    if (!(bound > now)) {
      throw new RunFailedException(
          "at time " + Numbers.format(now) + " a step is lost in rounding; use a longer one");
    }
    return Math.min(bound, model.until());
  }

  private boolean mayReceive() {
    return inbox.listens() && (settings.externals().isEmpty() || !members.isAlone());
  }

  /** Waits until the wall clock shows a time or input comes, and returns the time then. */
  private double keepPace(double target) {
    int taken = 0;
    while (taken < MOST_CALLBACKS_PER_ROUND && members.poll(0)) {
      taken++;
    }
    while (wallTime() < target) {
      if (inbox.isUrgent() || (target == NEVER && !mayReceive())) {
        return Math.max(now, Math.min(target, wallTime()));
      }
      double nanos = (target - wallTime()) / settings.pace() * 1e9;
      members.poll(Math.min(Membership.POLL_NANOS, (long) nanos));
    }
    mostLag = Math.max(mostLag, (wallTime() - target) / settings.pace());
    return target;
  }

  /** The model's time that the wall clock shows. */
  private double wallTime() {
    return (System.nanoTime() - wallStart) / 1e9 * settings.pace();
  }

  private void advanceFederation(double target) {
    double wanted = timing.toFederation(target);
    double due = Math.max(target, timing.toModel(wanted + timing.lookahead));
    outbox.sendThrough(Math.min(model.until(), due), this::stamp);
    if (wanted > promised && !released) {
      request(wanted);
      members.await(
          () -> !advancing,
          () -> members.others() + " to let time advance to " + Numbers.format(wanted));
    }
  }

  private void request(double time) {
    rti.requestAdvance(time);
    promised = time;
    advancing = true;
  }

  private OptionalDouble stamp(double time) {
    if (!settings.isTimeManaged()) {
      return OptionalDouble.empty();
    }
    double exact = timing.toFederation(time);
    double stamp = Math.max(exact, promised + timing.lookahead);
    if (stamp > exact + 1.5 * settings.tick() && !members.isAlone()) {
      late++;
      mostLate = Math.max(mostLate, stamp - exact);
    }
    return OptionalDouble.of(stamp);
  }

  private void leave() {
    outbox.sendThrough(now, this::stamp);
    if (settings.isTimeManaged()) {
      outbox.deleteAll(Math.max(promised, timing.toFederation(now)) + 2 * timing.lookahead);
      if (settings.externals().stream().anyMatch(external -> !external.endPoints().isEmpty())) {
        // The others may have further to go before they reach the point.
        release();
      }
    }
    members.pass(External::endPoints);
    members.resign();
  }

  @Override
  public void federateJoined(String federate) {
    members.joined(federate);
  }

  @Override
  public void federateLeft(String federate) {
    members.left(federate);
  }

  @Override
  public void pointAnnounced(String label) {
    members.announced(label);
  }

  @Override
  public void pointReached(String label) {
    members.reached(label);
  }

  @Override
  public void interaction(String className, Map<String, byte[]> parameters, OptionalDouble time) {
    inbox.interaction(className, parameters, time);
  }

  @Override
  public void discovered(String object, String className) {
    inbox.discovered(object, className, settings.isPaced());
    // After a common start nothing was missed, and an answer would come at no fixed time.
    if (settings.isPaced()
        || settings.externals().stream().allMatch(e -> e.startPoints().isEmpty())) {
      inbox.askForValues(object, className);
    }
  }

  @Override
  public void reflected(String object, Map<String, byte[]> attributes, OptionalDouble time) {
    inbox.news(object, Action.VALUE, attributes, time);
  }

  @Override
  public void removed(String object, OptionalDouble time) {
    inbox.news(object, Action.REMOVE, Map.of(), time);
  }

  @Override
  public void updateRequested(String object, Set<String> attributes) {
    double earliest = promised + timing.lookahead;
    outbox.provide(
        object,
        attributes,
        settings.isTimeManaged() ? OptionalDouble.of(earliest) : OptionalDouble.empty());
  }

  @Override
  public void granted(double time) {
    advancing = false;
  }
}
