package org.fedevs.rti.embedded;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.fedevs.rti.FomModule;
import org.fedevs.rti.RtiException;
import org.fedevs.rti.RtiException.Kind;

/**
 * One federation execution: its members, synchronisation points and interactions. Callers hold its
 * monitor, under which no federate's code ever runs.
 */
final class Execution {
  final String name;
  final List<Member> members = new ArrayList<>();
  final ClassTree interactionClasses = ClassTree.ofInteractions();
  final ClassTree objectClasses = ClassTree.ofObjects();
  final Timekeeper timekeeper = new Timekeeper(members);
  final Instances instances = new Instances(members, timekeeper);
  private final Set<FomModule> modules = new HashSet<>();
  private final Map<String, Set<Member>> awaitedByPoint = new LinkedHashMap<>();

  Execution(String name, List<FomModule> modules) {
    this.name = name;
    addModules(modules);
  }

  Member join(String federate, List<FomModule> more) {
    if (members.stream().anyMatch(member -> member.name.equals(federate))) {
      throw new RtiException(Kind.NAME_IN_USE, federate + " has joined " + name + " already");
    }
    addModules(more);
    Member joiner = new Member(this, federate);
    for (Member other : members) {
      other.inbox.add(callbacks -> callbacks.federateJoined(federate));
      joiner.inbox.add(callbacks -> callbacks.federateJoined(other.name));
    }
    members.add(joiner);
    members.forEach(member -> member.inbox.share(members.size()));
    awaitedByPoint.forEach((label, awaited) -> announce(label, awaited, joiner));
    return joiner;
  }

  void resign(Member leaver) {
    members.remove(leaver);
    instances.forget(leaver);
    for (Member other : members) {
      other.inbox.add(callbacks -> callbacks.federateLeft(leaver.name));
    }
    for (String label : List.copyOf(awaitedByPoint.keySet())) {
      stopAwaiting(label, leaver);
    }
    timekeeper.grantWhatIsSafe();
  }

  void registerPoint(String label) {
    Set<Member> awaited = new HashSet<>();
    if (awaitedByPoint.putIfAbsent(label, awaited) == null) {
      members.forEach(member -> announce(label, awaited, member));
    }
  }

  void achievePoint(Member member, String label) {
    if (!stopAwaiting(label, member)) {
      throw new RtiException(
          Kind.NOT_DEFINED, "the point " + label + " is not waiting for " + member.name);
    }
  }

  void send(Member sender, String className, Map<String, byte[]> values, OptionalDouble time) {
    FomClass type = interactionClasses.find(className);
    if (!sender.publishedInteractions.contains(type)) {
      throw new RtiException(Kind.NOT_PUBLISHED, sender.name + " does not publish " + className);
    }
    type.checkMembers(values.keySet());
    OptionalDouble stamp = Timekeeper.checkedStamp(sender, time);
    for (int i = 0; i < members.size(); i++) {
      Member receiver = members.get(i);
      if (receiver != sender) {
        offer(receiver, type, values, Timekeeper.stampFor(receiver, stamp));
      }
    }
  }

  private void offer(
      Member receiver, FomClass sent, Map<String, byte[]> values, OptionalDouble stamp) {
    for (FomClass type = sent; type != null; type = type.parent) {
      String subscribed = receiver.subscribedInteractions.get(type);
      if (subscribed != null) {
        Map<String, byte[]> known = type == sent ? values : FomClass.only(values, type::has);
        timekeeper.deliver(
            receiver, stamp, callbacks -> callbacks.interaction(subscribed, known, stamp));
        return;
      }
    }
  }

  private void addModules(List<FomModule> more) {
    for (FomModule module : more) {
      if (!modules.contains(module)) {
        interactionClasses.add(module);
        objectClasses.add(module);
        modules.add(module);
      }
    }
  }

  private static void announce(String label, Set<Member> awaited, Member member) {
    awaited.add(member);
    member.inbox.add(callbacks -> callbacks.pointAnnounced(label));
  }

  private boolean stopAwaiting(String label, Member member) {
    Set<Member> awaited = awaitedByPoint.get(label);
    if (awaited == null || !awaited.remove(member)) {
      return false;
    }
    if (awaited.isEmpty()) {
      awaitedByPoint.remove(label);
      members.forEach(each -> each.inbox.add(callbacks -> callbacks.pointReached(label)));
    }
    return true;
  }
}
