package org.fedevs.rti.embedded;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.fedevs.rti.RtiException;
import org.fedevs.rti.RtiException.Kind;
import org.fedevs.rti.embedded.Member.Subscription;

/** The object instances of a federation, and who has discovered each as which class. */
final class Instances {
  private static final class Instance {
    final String name;
    final FomClass type;
    final Member owner;
    final Map<Member, Sighting> sightings = new HashMap<>();

    Instance(String name, FomClass type, Member owner) {
      this.name = name;
      this.type = type;
      this.owner = owner;
    }
  }

  /** One federate's knowledge of an instance. Only that federate's thread uses the flag. */
  private static final class Sighting {
    final FomClass knownAs;
    boolean removed;

    Sighting(FomClass knownAs) {
      this.knownAs = knownAs;
    }
  }

  private final List<Member> members;
  private final Timekeeper timekeeper;
  private final Map<String, Instance> byName = new LinkedHashMap<>();
  private long generatedNames;

  Instances(List<Member> members, Timekeeper timekeeper) {
    this.members = members;
    this.timekeeper = timekeeper;
  }

  void publish(Member member, FomClass type, Set<String> attributes) {
    type.checkMembers(attributes);
    member.publishedObjects.computeIfAbsent(type, unused -> new HashSet<>()).addAll(attributes);
  }

  void subscribe(Member member, FomClass type, String className, Set<String> attributes) {
    type.checkMembers(attributes);
    member
        .subscribedObjects
        .computeIfAbsent(type, unused -> new Subscription(className, new HashSet<>()))
        .attributes()
        .addAll(attributes);
    byName.values().forEach(instance -> reveal(instance, member));
  }

  String freshName() {
    return "HLA" + ++generatedNames;
  }

  void register(Member owner, FomClass type, String name) {
    if (!owner.publishedObjects.containsKey(type)) {
      throw new RtiException(Kind.NOT_PUBLISHED, owner.name + " does not publish " + type.name);
    }
    Instance instance = new Instance(name, type, owner);
    if (byName.putIfAbsent(name, instance) != null) {
      throw new RtiException(Kind.NAME_IN_USE, "there is an object named " + name + " already");
    }
    members.forEach(member -> reveal(instance, member));
  }

  void update(Member owner, String name, Map<String, byte[]> values, OptionalDouble time) {
    Instance instance = owned(owner, name);
    instance.type.checkMembers(values.keySet());
    if (!owner
        .publishedObjects
        .getOrDefault(instance.type, Set.of())
        .containsAll(values.keySet())) {
      throw new RtiException(
          Kind.NOT_PUBLISHED, owner.name + " does not publish all of " + values.keySet());
    }
    OptionalDouble sent = Timekeeper.checkedStamp(owner, time);
    instance.sightings.forEach(
        (receiver, sighting) ->
            reflect(name, values, Timekeeper.stampFor(receiver, sent), receiver, sighting));
  }

  void requestUpdate(Member asker, String name, Set<String> attributes) {
    Instance instance = known(asker, name);
    instance.type.checkMembers(attributes);
    Set<String> owned = new HashSet<>(attributes);
    owned.retainAll(instance.owner.publishedObjects.getOrDefault(instance.type, Set.of()));
    if (instance.owner != asker && !owned.isEmpty()) {
      instance.owner.inbox.add(callbacks -> callbacks.updateRequested(name, owned));
    }
  }

  void delete(Member owner, String name, OptionalDouble time) {
    Instance instance = owned(owner, name);
    OptionalDouble sent = Timekeeper.checkedStamp(owner, time);
    byName.remove(name);
    instance.sightings.forEach(
        (receiver, sighting) -> {
          OptionalDouble stamp = Timekeeper.stampFor(receiver, sent);
          timekeeper.deliver(
              receiver,
              stamp,
              callbacks -> {
                sighting.removed = true;
                callbacks.removed(name, stamp);
              });
        });
  }

  /** Deletes the objects of a federate that resigns, and stops telling it of others. */
  void forget(Member leaver) {
    for (Instance instance : List.copyOf(byName.values())) {
      instance.sightings.remove(leaver);
      if (instance.owner == leaver) {
        delete(leaver, instance.name, OptionalDouble.empty());
      }
    }
  }

  private void reflect(
      String name,
      Map<String, byte[]> values,
      OptionalDouble stamp,
      Member receiver,
      Sighting sighting) {
    Subscription subscription = receiver.subscribedObjects.get(sighting.knownAs);
    Map<String, byte[]> wanted =
        subscription == null
            ? Map.of()
            : FomClass.only(values, subscription.attributes()::contains);
    if (!wanted.isEmpty()) {
      timekeeper.deliver(
          receiver,
          stamp,
          callbacks -> {
            // A removal in receive order overtakes updates that wait for their time.
            if (!sighting.removed) {
              callbacks.reflected(name, wanted, stamp);
            }
          });
    }
  }

  private static void reveal(Instance instance, Member member) {
    if (member == instance.owner || instance.sightings.containsKey(member)) {
      return;
    }
    for (FomClass type = instance.type; type != null; type = type.parent) {
      Subscription subscription = member.subscribedObjects.get(type);
      if (subscription != null) {
        instance.sightings.put(member, new Sighting(type));
        member.inbox.add(
            callbacks -> callbacks.discovered(instance.name, subscription.className()));
        return;
      }
    }
  }

  private Instance known(Member member, String name) {
    Instance instance = byName.get(name);
    if (instance == null || (instance.owner != member && !instance.sightings.containsKey(member))) {
      throw new RtiException(Kind.NOT_DEFINED, member.name + " knows no object named " + name);
    }
    return instance;
  }

  private Instance owned(Member member, String name) {
    Instance instance = known(member, name);
    if (instance.owner != member) {
      throw new RtiException(Kind.NOT_PUBLISHED, name + " belongs to " + instance.owner.name);
    }
    return instance;
  }
}
