package org.fedevs.federation.internal.protocol;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.fedevs.error.RunFailedException;
import org.fedevs.internal.io.Numbers;
import org.fedevs.internal.plan.IntList;
import org.fedevs.internal.value.ByteSink;
import org.fedevs.internal.value.ByteSource;
import org.fedevs.rti.Rti;
import org.fedevs.rti.RtiCallbacks;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Rounds over an RTI: in each, every federate sends exactly one frame and gets exactly one from
 * each peer. A frame that is missing, a peer that is gone and a peer that is slow are all told
 * apart and named. For one thread.
 */
final class Channel {
  private static final Logger LOG = LoggerFactory.getLogger(Channel.class);
  private static final long SECOND = TimeUnit.SECONDS.toNanos(1);
  private static final long FIRST_WARNING = 10 * SECOND;

  /** How long a peer's last words may trail the notice that it has left. */
  private static final long LAST_WORDS = TimeUnit.MILLISECONDS.toNanos(200);

  private final Rti rti;
  private final Roster roster;
  private final int group;
  private final Mailbox mailbox;
  private final Activity activity;
  private final long stallTimeout;
  private final ByteSink out = new ByteSink();
  private final @Nullable ByteSource[] parts;
  private boolean stamped;
  private boolean closing;

  Channel(Rti rti, Roster roster, RtiCallbacks others, Activity activity, Duration stallTimeout) {
    this.rti = rti;
    this.roster = roster;
    this.activity = activity;
    this.stallTimeout = TimeUnit.NANOSECONDS.convert(stallTimeout);
    group = roster.group();
    mailbox = new Mailbox(roster, others);
    parts = new ByteSource[roster.size()];
  }

  /** Waits until all peers have joined and agree on the facts. */
  void gather(Map<String, String> facts, Duration timeout) {
    if (roster.size() > 1) {
      new Gathering(rti, roster, mailbox, facts).await(timeout);
    }
  }

  /** Makes this federate regulating and constrained, and waits until all are. */
  void manageTime(double lookahead) {
    mailbox.ownsTime = true;
    double start = Math.max(rti.enableRegulation(lookahead), rti.enableConstraint());
    if (start != 0) {
      throw new RunFailedException(
          "the federation is at HLA time "
              + Numbers.format(start)
              + " already; give this run a federation name of its own");
    }
    if (roster.self() == 0) {
      rti.registerPoint(Mailbox.START);
    }
    await(() -> mailbox.startAnnounced);
    rti.achievePoint(Mailbox.START);
    await(() -> mailbox.startReached);
  }

  /** Starts this federate's frame of the round. */
  ByteSink begin() {
    Frames.begin(out, Frames.Kind.ROUND, group, roster.self());
    out.writeLong(mailbox.round());
    return out;
  }

  /**
   * Sends the frame and waits for all peers' frames.
   *
   * @param cuts the offsets at which to cut it into separate interactions; usually none
   * @param stamp the HLA time to advance to, or {@link Rounds#UNSTAMPED} for receive order
   */
  void exchange(IntList cuts, double stamp) {
    stamped = stamp != Rounds.UNSTAMPED;
    if (cuts.size() > 0) {
      sendInPieces(cuts, stamp);
    } else if (roster.size() > 1) {
      send(out, stamp);
    }
    if (stamped) {
      advance(stamp);
    } else {
      await(mailbox::isComplete);
    }
    mailbox.takeRound(parts);
  }

  /** As {@link #exchange}, for the round after which peers are free to leave. */
  void exchangeLast() {
    closing = true;
    exchange(new IntList(), Rounds.UNSTAMPED);
  }

  private void sendInPieces(IntList cuts, double stamp) {
    ByteSink piece = new ByteSink();
    // The first piece has the first value too, so that there are as many pieces as values.
    for (int i = 0; i < cuts.size(); i++) {
      int start = i == 0 ? Frames.ENVELOPE + Long.BYTES : cuts.get(i);
      int end = i + 1 < cuts.size() ? cuts.get(i + 1) : out.size();
      Frames.begin(piece, Frames.Kind.PIECE, group, roster.self());
      piece.writeLong(mailbox.round());
      piece.writeInt(cuts.size());
      piece.writeInt(i);
      piece.writeInt(end - start);
      piece.write(out.array(), start, end - start);
      send(piece, stamp);
    }
  }

  private void send(ByteSink frame, double stamp) {
    if (stamp == Rounds.UNSTAMPED) {
      rti.send(Frames.CLASS, Frames.end(frame));
    } else {
      rti.send(Frames.CLASS, Frames.end(frame), stamp);
    }
  }

  /** By the grant all frames must have come. */
  private void advance(double time) {
    rti.requestAdvance(time);
    await(() -> mailbox.granted);
    for (int peer = 0; !mailbox.isComplete(); peer++) {
      if (mailbox.lacks(peer)) {
        // An RTI grants at once when it has given a federate up, and may say so only afterwards.
        hearLastWords();
        throw mailbox.gone[peer] ? departure(peer) : loss(peer);
      }
    }
  }

  /** A peer's frame of the round that has just ended. */
  ByteSource part(int peer) {
    ByteSource part = parts[peer];
    if (part == null) {
      throw new IllegalStateException("no frame of " + roster.name(peer) + " is at hand");
    }
    return part;
  }

  /** Delivers one callback, if one comes in time; throws if a peer has failed. */
  boolean poll(long timeoutNanos) {
    boolean delivered = rti.evoke(mailbox, timeoutNanos);
    if (mailbox.anyGone) {
      checkDepartures();
    }
    return delivered;
  }

  /** Tells all peers that the run has failed. */
  void abort(String culprit, String message) {
    if (roster.size() > 1) {
      Frames.begin(out, Frames.Kind.ABORT, group, roster.self());
      Frames.writeText(out, culprit);
      Frames.writeText(out, message);
      rti.send(Frames.CLASS, Frames.end(out));
    }
  }

  private void await(BooleanSupplier done) {
    long start = System.nanoTime();
    long interval = Math.min(SECOND, stallTimeout / 4);
    long booked = 0;
    long nextWarning = FIRST_WARNING;
    while (!done.getAsBoolean()) {
      poll(interval);
      long waited = System.nanoTime() - start;
      if (waited - booked < interval || done.getAsBoolean()) {
        continue;
      }
      if (!mailbox.ownsTime || mailbox.startReached) {
        checkLosses();
        sayWaiting();
        activity.addWaiting(waited - booked, holders().findFirst().orElse(-1));
      }
      booked = waited;
      if (waited >= stallTimeout) {
        int culprit = holders().findFirst().orElse(roster.self());
        throw new PeerFailure(roster.name(culprit), stall(waited), false);
      } else if (waited >= nextWarning) {
        nextWarning = 2 * waited;
        LOG.warn("{}", stall(waited));
      }
    }
  }

  private void sayWaiting() {
    ByteSink sign = new ByteSink();
    Frames.begin(sign, Frames.Kind.WAITING, group, roster.self());
    sign.writeLong(mailbox.round());
    rti.send(Frames.CLASS, Frames.end(sign));
  }

  /** A sender's frames keep their order, so one that was overtaken will never come. */
  private void checkLosses() {
    for (int peer = 0; !stamped && peer < roster.size(); peer++) {
      if (mailbox.lacks(peer) && mailbox.hasSent(peer)) {
        hearLastWords();
        if (mailbox.lacks(peer)) {
          throw loss(peer);
        }
      }
    }
  }

  private void checkDepartures() {
    for (int peer = 0; peer < roster.size(); peer++) {
      if (isMissed(peer)) {
        hearLastWords();
        if (isMissed(peer)) {
          throw departure(peer);
        }
      }
    }
  }

  private boolean isMissed(int peer) {
    return mailbox.gone[peer] && (!closing || mailbox.lacks(peer));
  }

  private void hearLastWords() {
    long start = System.nanoTime();
    for (long left = LAST_WORDS; left > 0; left = LAST_WORDS - (System.nanoTime() - start)) {
      rti.evoke(mailbox, left);
    }
  }

  /** The peers that have not finished their part of the round. */
  private IntStream holders() {
    return IntStream.range(0, roster.size())
        .filter(peer -> mailbox.lacks(peer) && !mailbox.hasSent(peer));
  }

  private String stall(long waited) {
    List<String> holders = holders().mapToObj(roster::name).toList();
    String who =
        holders.isEmpty()
            ? "the RTI's grant: a federate outside this model is holding time back"
            : String.join(", ", holders) + ", still joined but slow, holding time back";
    return "federate %s has waited %s at time %s for %s"
        .formatted(roster.name(), seconds(waited), time(), who);
  }

  private PeerFailure departure(int peer) {
    String name = roster.name(peer);
    return new PeerFailure(
        name, "federate " + name + " died or left the federation at time " + time(), false);
  }

  private PeerFailure loss(int peer) {
    String name = roster.name(peer);
    return new PeerFailure(
        name,
        "the batch of federate %s for round %d, at time %s, never reached %s: either %s has died or the RTI has lost it"
            .formatted(name, mailbox.round(), time(), roster.name(), name),
        false);
  }

  private String time() {
    return Numbers.format(activity.simulatedTime());
  }

  static String seconds(long nanos) {
    return Numbers.format((double) nanos / SECOND, 2) + " s";
  }
}
