package org.fedevs.federation.internal.protocol;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import org.fedevs.federation.internal.protocol.Frames.Frame;
import org.fedevs.internal.value.ByteSink;
import org.fedevs.internal.value.ByteSource;
import org.fedevs.rti.RtiCallbacks;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what the RTI delivers for the protocol, and passes all else on. No federate can be more
 * than one round ahead of another, so two rounds' worth of slots suffice.
 */
final class Mailbox implements RtiCallbacks {
  static final String START = "FedevsStart";

  private record Pieces(int sender, long round, int count) {}

  final Queue<Frame> hellos = new ArrayDeque<>();

  /** By federate: whether it has resigned, or the RTI has given it up. */
  final boolean[] gone;

  /** By federate: the last round in which it said that it had sent its part and was waiting. */
  final long[] waitingIn;

  boolean anyGone;
  boolean granted;
  boolean startAnnounced;
  boolean startReached;

  /** Whether grants answer the protocol's requests, not a driver's. */
  boolean ownsTime;

  private final Roster roster;
  private final int group;
  private final RtiCallbacks others;
  private final @Nullable ByteSource[][] parts;
  private final int[] partCounts = new int[2];
  private final Map<Pieces, Map<Integer, byte[]>> pieces = new HashMap<>();
  private long round;

  Mailbox(Roster roster, RtiCallbacks others) {
    this.roster = roster;
    this.others = others;
    group = roster.group();
    gone = new boolean[roster.size()];
    waitingIn = new long[roster.size()];
    Arrays.fill(waitingIn, -1);
    parts = new ByteSource[2][roster.size()];
  }

  /** The round that is being collected, counted from 0. */
  long round() {
    return round;
  }

  boolean isComplete() {
    return partCounts[slot(round)] == roster.size() - 1;
  }

  boolean lacks(int federate) {
    return federate != roster.self() && parts[slot(round)][federate] == null;
  }

  /** Whether a federate is known to have sent its part of this round. */
  boolean hasSent(int federate) {
    return waitingIn[federate] >= round || parts[slot(round + 1)][federate] != null;
  }

  /** Moves the peers' parts of this round into the array, and starts the next round. */
  void takeRound(@Nullable ByteSource[] into) {
    int slot = slot(round++);
    System.arraycopy(parts[slot], 0, into, 0, into.length);
    Arrays.fill(parts[slot], null);
    partCounts[slot] = 0;
    granted = false;
  }

  @Override
  public void interaction(String className, Map<String, byte[]> parameters, OptionalDouble time) {
    if (!className.equals(Frames.CLASS)) {
      others.interaction(className, parameters, time);
      return;
    }
    try {
      Frame frame = Frames.open(parameters);
      if (frame.kind() == Frames.Kind.HELLO) {
        hellos.add(frame);
      } else if (frame.group() == group) {
        accept(frame);
      }
    } catch (IOException e) {
      throw Frames.unreadable("another federate", e);
    }
  }

  private void accept(Frame frame) throws IOException {
    int sender = frame.sender();
    if (sender < 0 || sender >= roster.size() || sender == roster.self()) {
      throw new IOException("it claims to come from federate number " + sender);
    }
    ByteSource body = frame.body();
    switch (frame.kind()) {
      case ROUND -> file(sender, body.readLong(), body);
      case PIECE -> assemble(sender, body);
      case WAITING -> waitingIn[sender] = body.readLong();
      case ABORT -> throw new PeerFailure(Frames.readText(body), Frames.readText(body), true);
      case HELLO -> throw new AssertionError("greetings belong to no group");
    }
  }

  private void assemble(int sender, ByteSource body) throws IOException {
    Pieces key = new Pieces(sender, body.readLong(), body.readInt());
    Map<Integer, byte[]> found = pieces.computeIfAbsent(key, unused -> new TreeMap<>());
    found.put(body.readInt(), Frames.readBytes(body));
    if (found.size() == key.count) {
      ByteSink whole = new ByteSink();
      found.values().forEach(whole::write);
      pieces.remove(key);
      file(sender, key.round, new ByteSource(whole.array(), 0, whole.size()));
    }
  }

  private void file(int sender, long number, ByteSource body) {
    if (number < round || number > round + 1 || parts[slot(number)][sender] != null) {
      String name = roster.name(sender);
      throw new PeerFailure(
          name,
          "federate %s got a batch of %s for round %d during round %d: the RTI has lost or repeated messages"
              .formatted(roster.name(), name, number, round),
          false);
    }
    parts[slot(number)][sender] = body;
    partCounts[slot(number)]++;
  }

  private static int slot(long round) {
    return (int) (round & 1);
  }

  @Override
  public void federateJoined(String federate) {
    int peer = roster.names().indexOf(federate);
    if (peer >= 0) {
      gone[peer] = false;
    }
    others.federateJoined(federate);
  }

  @Override
  public void federateLeft(String federate) {
    int peer = roster.names().indexOf(federate);
    if (peer >= 0) {
      gone[peer] = true;
      anyGone = true;
    }
    others.federateLeft(federate);
  }

  @Override
  public void pointAnnounced(String label) {
    if (label.equals(START)) {
      startAnnounced = true;
    } else {
      others.pointAnnounced(label);
    }
  }

  @Override
  public void pointReached(String label) {
    if (label.equals(START)) {
      startReached = true;
    } else {
      others.pointReached(label);
    }
  }

  @Override
  public void granted(double time) {
    if (ownsTime) {
      granted = true;
    } else {
      others.granted(time);
    }
  }

  @Override
  public void discovered(String object, String className) {
    others.discovered(object, className);
  }

  @Override
  public void reflected(String object, Map<String, byte[]> attributes, OptionalDouble time) {
    others.reflected(object, attributes, time);
  }

  @Override
  public void removed(String object, OptionalDouble time) {
    others.removed(object, time);
  }

  @Override
  public void updateRequested(String object, Set<String> attributes) {
    others.updateRequested(object, attributes);
  }
}
