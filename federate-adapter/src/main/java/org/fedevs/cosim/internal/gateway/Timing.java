package org.fedevs.cosim.internal.gateway;

import java.util.Collection;
import org.fedevs.cosim.internal.binding.Bindings;
import org.fedevs.cosim.internal.binding.External;
import org.fedevs.cosim.internal.binding.Settings;

/**
 * How far the gateway may ask to advance.
 *
 * <p>The model runs only events up to its grant G, and can then stamp nothing before G + lookahead.
 * If every published port lies behind a delay of at least L, half of L is the lookahead and half is
 * the window, so every stamp is exact. A port without a delay leaves only a tick as lookahead: the
 * gateway then stops at each of the model's events, and at each time when input is likely.
 */
final class Timing {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** In the federation's time. */
  final double lookahead;

  /** The widest window that keeps the stamps of delayed ports exact, in the model's time. */
  final double window;

  /** Whether some port is stamped a tick late. */
  final boolean undelayed;

  private final double scale;
  private double origin;

  Timing(Settings settings, Bindings bindings) {
    scale = settings.timeScale();
    Collection<Double> delays = bindings.delays().values();
    undelayed = delays.stream().anyMatch(delay -> delay == 0);
    double least = delays.stream().filter(delay -> delay > 0).reduce(NEVER, Math::min);
    double half = least * scale / 2;
    lookahead = undelayed || half == NEVER ? Math.min(settings.tick(), half) : half;
    window = least - lookahead / scale;
  }

  /** Sets the federation's time at the model's time 0. */
  void startAt(double federationTime) {
    origin = federationTime;
  }

  double toFederation(double modelTime) {
    return origin + modelTime * scale;
  }

  double toModel(double federationTime) {
    return (federationTime - origin) / scale;
  }

  /** The latest time to ask for, given the model's next event. */
  double boundByEvent(double next) {
    return undelayed ? next : next + window;
  }

  /** The latest time to ask for, given that a time-managed federate may send. */
  double boundByInput(double now, External sender) {
    if (!undelayed && window < NEVER) {
      return now + window;
    }
    // The margin keeps rounding from choosing the step that has just been reached.
    double steps = Math.floor((toFederation(now) - sender.offset()) / sender.step() + 1e-9) + 1;
    double next = toModel(steps * sender.step() + sender.offset());
    return Math.min(now + window, next > now ? next : now + sender.step() / scale);
  }
}
