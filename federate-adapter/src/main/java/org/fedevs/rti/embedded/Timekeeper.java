package org.fedevs.rti.embedded;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.fedevs.rti.RtiCallbacks;
import org.fedevs.rti.RtiException;
import org.fedevs.rti.RtiException.Kind;

/**
 * Conservative time management. A constrained federate is granted T once every other regulator has
 * promised to send only stamps above T. A request costs time linear in the number of federates.
 */
final class Timekeeper {
  private final List<Member> members;
  private long sequence;

  Timekeeper(List<Member> members) {
    this.members = members;
  }

  double enableRegulation(Member member, double lookahead) {
    checkIdle(member);
    if (member.regulates()) {
      throw new RtiException(Kind.WRONG_STATE, member.name + " regulates already");
    }
    if (!(lookahead > 0) || Double.isInfinite(lookahead)) {
      throw new RtiException(Kind.INVALID_TIME, "a lookahead must be positive, not " + lookahead);
    }
    for (Member other : members) {
      if (other.constrained && other.grantedTime >= member.time + lookahead) {
        member.time = other.grantedTime;
      }
    }
    member.lookahead = lookahead;
    release(member);
    return member.time;
  }

  /** Constrains a federate unless it is ahead of a regulator, which must catch up first. */
  boolean tryConstrain(Member member) {
    checkIdle(member);
    if (member.constrained) {
      throw new RtiException(Kind.WRONG_STATE, member.name + " is constrained already");
    }
    member.constrained = members.stream().allMatch(other -> member.time < other.promise());
    return member.constrained;
  }

  void requestAdvance(Member member, double time) {
    checkIdle(member);
    if (!(time > member.time) || Double.isInfinite(time)) {
      throw new RtiException(
          Kind.INVALID_TIME, member.name + " cannot advance from " + member.time + " to " + time);
    }
    if (member.regulates() && time + member.lookahead == time) {
      throw new RtiException(
          Kind.INVALID_TIME, "the lookahead " + member.lookahead + " is lost at time " + time);
    }
    member.time = time;
    member.waiting = true;
    member.advancing = true;
    grantWhatIsSafe();
  }

  void grantWhatIsSafe() {
    // A federate's own promise lies above its request, so it need not be left out of the bound.
    double bound = Double.POSITIVE_INFINITY;
    for (int i = 0; i < members.size(); i++) {
      bound = Math.min(bound, members.get(i).promise());
    }
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      if (member.waiting && (!member.constrained || member.time < bound)) {
        grant(member);
      }
    }
  }

  /** Checks a sender's stamp, and drops it unless the sender regulates. */
  static OptionalDouble checkedStamp(Member sender, OptionalDouble stamp) {
    if (stamp.isEmpty() || !sender.regulates()) {
      return OptionalDouble.empty();
    }
    if (!(stamp.getAsDouble() >= sender.promise())) {
      throw new RtiException(
          Kind.INVALID_TIME,
          sender.name + " cannot stamp " + stamp.getAsDouble() + ", before " + sender.promise());
    }
    return stamp;
  }

  /** The stamp with which a receiver gets a message: none unless it is constrained. */
  static OptionalDouble stampFor(Member receiver, OptionalDouble stamp) {
    return receiver.constrained ? stamp : OptionalDouble.empty();
  }

  void deliver(Member receiver, OptionalDouble stamp, Consumer<RtiCallbacks> callback) {
    if (stamp.isPresent()) {
      receiver.held.add(new Member.Stamped(stamp.getAsDouble(), sequence++, callback));
    } else {
      receiver.inbox.add(callback);
    }
  }

  private static void grant(Member member) {
    double time = member.time;
    member.waiting = false;
    release(member);
    member.inbox.add(
        callbacks -> {
          member.advancing = false;
          callbacks.granted(time);
        });
  }

  private static void release(Member member) {
    member.grantedTime = member.time;
    while (!member.held.isEmpty() && member.held.element().time() <= member.time) {
      member.inbox.add(member.held.remove().callback());
    }
  }

  private static void checkIdle(Member member) {
    if (member.advancing) {
      throw new RtiException(Kind.WRONG_STATE, member.name + " has an advance pending");
    }
  }
}
