package org.fedevs.cosim.internal.gateway;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fedevs.cosim.internal.binding.External;
import org.fedevs.cosim.internal.binding.Settings;
import org.fedevs.error.RunFailedException;
import org.fedevs.internal.io.Numbers;
import org.fedevs.rti.Rti;
import org.fedevs.rti.RtiCallbacks;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The gateway's place in the federation: who else is there, and synchronisation points. */
final class Membership implements AutoCloseable {
  static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  private static final Logger LOG = LoggerFactory.getLogger(Membership.class);
  private static final long FIRST_WARNING_NANOS = TimeUnit.SECONDS.toNanos(10);

  private final Rti rti;
  private final Settings settings;
  private final RtiCallbacks callbacks;
  private final Runnable stillWaiting;
  private final Set<String> seen = new HashSet<>();
  private final Set<String> gone = new HashSet<>();
  private final Set<String> announced = new HashSet<>();
  private final Set<String> reached = new HashSet<>();
  private final List<Launched> launched = new ArrayList<>();

  Membership(Rti rti, Settings settings, RtiCallbacks callbacks, Runnable stillWaiting) {
    this.rti = rti;
    this.settings = settings;
    this.callbacks = callbacks;
    this.stillWaiting = stillWaiting;
  }

  /** Waits for each external federate in turn, starting those that it may and can. */
  void gather(boolean launch) {
    for (External external : settings.externals()) {
      if (launch && external.canBeStarted()) {
        launched.add(new Launched(external));
      }
      long start = System.nanoTime();
      Supplier<String> absence =
          () ->
              "'%s' did not join '%s', which has %s,"
                  .formatted(external.name(), settings.federation(), rti.joinedFederates());
      await(
          () -> {
            if (!seen.contains(external.name())) {
              checkDeadline(settings, start, absence);
            }
            return seen.contains(external.name());
          },
          () -> "'" + external.name() + "' to join");
    }
  }

  /** Passes synchronisation points in order, registering those that no external federate does. */
  void pass(Function<External, List<String>> points) {
    for (String label : labels(points)) {
      List<External> users =
          settings.externals().stream().filter(e -> points.apply(e).contains(label)).toList();
      if (!announced.contains(label) && users.stream().noneMatch(External::registersPoints)) {
        rti.registerPoint(label);
      }
      BooleanSupplier deserted = () -> users.stream().allMatch(e -> gone.contains(e.name()));
      await(
          () -> announced.contains(label) || deserted.getAsBoolean(),
          () -> "the synchronisation point '" + label + "' to be registered");
      if (announced.remove(label)) {
        rti.achievePoint(label);
        await(
            () -> reached.remove(label) || deserted.getAsBoolean(),
            () -> others() + " to achieve the synchronisation point '" + label + "'");
      }
    }
  }

  /** Takes callbacks until a condition holds, saying now and then what is being waited for. */
  void await(BooleanSupplier done, Supplier<String> what) {
    long start = System.nanoTime();
    long warning = FIRST_WARNING_NANOS;
    while (!done.getAsBoolean()) {
      poll(POLL_NANOS);
      if (System.nanoTime() - start > warning) {
        LOG.warn(
            "Waiting for {} ({} s so far)", what.get(), TimeUnit.NANOSECONDS.toSeconds(warning));
        warning *= 2;
      }
    }
  }

  /** Delivers one callback if it comes in time, and throws if a process of this run has failed. */
  boolean poll(long timeoutNanos) {
    if (rti.evoke(callbacks, timeoutNanos)) {
      return true;
    }
    launched.forEach(process -> process.check(seen));
    stillWaiting.run();
    return false;
  }

  /** Whether every other federate has left. */
  boolean isAlone() {
    return gone.size() == seen.size();
  }

  /** The other federates' names, for a message. */
  String others() {
    List<String> names =
        rti.joinedFederates().stream()
            .filter(n -> !n.equals(settings.federate()))
            .sorted()
            .toList();
    return names.isEmpty() ? "the RTI" : String.join(" or ", names);
  }

  void joined(String federate) {
    seen.add(federate);
    gone.remove(federate);
  }

  void left(String federate) {
    seen.add(federate);
    gone.add(federate);
  }

  /** A point that the file does not name must not hold the other federates up. */
  void announced(String label) {
    if (labels(External::startPoints).contains(label)
        || labels(External::endPoints).contains(label)) {
      announced.add(label);
    } else {
      rti.achievePoint(label);
    }
  }

  void reached(String label) {
    reached.add(label);
  }

  /** Resigns after a run that succeeded, and lets the processes that it started finish. */
  void resign() {
    rti.close();
    for (Launched process : launched) {
      if (!process.awaitExit()) {
        LOG.warn("Ending an external federate that outlived the run");
      }
    }
  }

  @Override
  public void close() {
    try {
      rti.close();
    } finally {
      launched.forEach(Launched::close);
    }
  }

  private List<String> labels(Function<External, List<String>> points) {
    return settings.externals().stream().map(points).flatMap(List::stream).distinct().toList();
  }

  /** Throws if the time for joining is up. */
  static void checkDeadline(Settings settings, long start, Supplier<String> cause) {
    if (System.nanoTime() - start > settings.joinTimeout().toNanos()) {
      String seconds = Numbers.format(settings.joinTimeout().toMillis() / 1e3);
      throw new RunFailedException(
          cause.get() + " within " + seconds + " s; check the names, or raise 'joinTimeout'");
    }
  }
}
