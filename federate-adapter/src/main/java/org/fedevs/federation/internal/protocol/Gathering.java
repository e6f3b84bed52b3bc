package org.fedevs.federation.internal.protocol;

import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.fedevs.error.BadInputException;
import org.fedevs.federation.internal.protocol.Frames.Frame;
import org.fedevs.internal.value.ByteSink;
import org.fedevs.rti.Rti;
import org.fedevs.rti.RtiException;

/**
 * Waits until all federates of a model have joined, in any order, and agree on what they run.
 *
 * <p>A newcomer can erase the others' declarations on some RTIs, and misses what was sent before it
 * subscribed. So a federate declares and greets again when it has seen all join, at intervals while
 * it waits, and once more when it knows that all are listening.
 */
final class Gathering {
  private static final long GREETING_INTERVAL = TimeUnit.MILLISECONDS.toNanos(500);

  private final Rti rti;
  private final Roster roster;
  private final Mailbox mailbox;
  private final Hello hello;
  private final long fingerprint;

  /** Those that have seen all join, and have subscribed since. */
  private final Set<String> listening = new HashSet<>();

  Gathering(Rti rti, Roster roster, Mailbox mailbox, Map<String, String> facts) {
    this.rti = rti;
    this.roster = roster;
    this.mailbox = mailbox;
    hello = new Hello(roster.name(), roster.names(), facts);
    fingerprint = hello.fingerprint();
  }

  void await(Duration timeout) {
    long start = System.nanoTime();
    long greeted = start;
    declare();
    while (listening.size() < roster.size()) {
      long now = System.nanoTime();
      boolean ready =
          !listening.contains(roster.name()) && rti.joinedFederates().containsAll(roster.names());
      if (ready) {
        listening.add(roster.name());
      }
      if (ready || now - greeted >= GREETING_INTERVAL) {
        greeted = now;
        declare();
        greet();
      } else if (Duration.ofNanos(now - start).compareTo(timeout) > 0) {
        throw absence(timeout);
      } else {
        evoke();
      }
    }
    greet();
  }

  private void evoke() {
    boolean delivered = rti.evoke(mailbox, GREETING_INTERVAL);
    while (delivered) {
      readHellos();
      delivered = listening.size() < roster.size() && rti.evoke(mailbox, 0);
    }
    for (int peer = 0; peer < roster.size(); peer++) {
      if (mailbox.gone[peer]) {
        String name = roster.name(peer);
        throw new PeerFailure(name, "federate " + name + " left before the run began", false);
      }
    }
  }

  private void readHellos() {
    for (Frame frame = mailbox.hellos.poll(); frame != null; frame = mailbox.hellos.poll()) {
      try {
        boolean listens = frame.body().readBoolean();
        if (frame.body().readLong() != fingerprint) {
          compare(Hello.read(frame.body()));
        } else if (listens && frame.sender() >= 0 && frame.sender() < roster.size()) {
          listening.add(roster.name(frame.sender()));
        }
      } catch (IOException e) {
        throw Frames.unreadable("another federate", e);
      }
    }
  }

  private void compare(Hello other) {
    if (!hello.isStrangerTo(other)) {
      // The other must learn of the difference too, and may have missed earlier greetings.
      declare();
      greet();
      throw new BadInputException(hello.differences(other));
    }
  }

  private void declare() {
    rti.publishInteraction(Frames.CLASS);
    rti.subscribeInteraction(Frames.CLASS);
  }

  private void greet() {
    ByteSink out = new ByteSink();
    Frames.begin(out, Frames.Kind.HELLO, 0, roster.self());
    out.writeBoolean(listening.contains(roster.name()));
    out.writeLong(fingerprint);
    hello.write(out);
    try {
      rti.send(Frames.CLASS, Frames.end(out));
    } catch (RtiException e) {
      // A newcomer has just erased the publication: the next greeting declares it again.
      if (e.kind() != RtiException.Kind.NOT_PUBLISHED || listening.size() == roster.size()) {
        throw e;
      }
    }
  }

  private PeerFailure absence(Duration timeout) {
    Set<String> joined = rti.joinedFederates();
    List<String> absent = roster.names().stream().filter(name -> !joined.contains(name)).toList();
    List<String> silent =
        roster.names().stream().filter(name -> !listening.contains(name)).toList();
    List<String> awaited = absent.isEmpty() ? silent : absent;
    return new PeerFailure(
        awaited.get(0),
        "federate %s gave up after %s: %s did not %s"
            .formatted(
                roster.name(),
                Channel.seconds(timeout.toNanos()),
                String.join(", ", awaited),
                absent.isEmpty() ? "answer" : "join"),
        false);
  }
}
