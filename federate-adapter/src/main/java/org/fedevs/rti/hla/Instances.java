package org.fedevs.rti.hla;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.fedevs.rti.RtiCallbacks;
import org.fedevs.rti.RtiException;
import org.fedevs.rti.RtiException.Kind;
import org.fedevs.rti.hla.Ambassador.Notice;

/** The object classes that one federate declared, and the objects that it knows. */
final class Instances {
  private record Instance(String name, Object handle, ClassHandle type, boolean own) {}

  private final Ambassador ambassador;
  private final Clock clock;
  private final Map<String, ClassHandle> classes = new HashMap<>();
  private final Map<Object, ClassHandle> subscribedClasses = new HashMap<>();
  private final Map<Object, Set<String>> published = new HashMap<>();
  private final Map<Object, Set<String>> subscribed = new HashMap<>();
  private final Map<String, Instance> byName = new HashMap<>();
  private final Map<Object, Instance> byHandle = new HashMap<>();

  Instances(Ambassador ambassador, Clock clock) {
    this.ambassador = ambassador;
    this.clock = clock;
  }

  boolean ownsAny() {
    return byName.values().stream().anyMatch(Instance::own);
  }

  void publish(String className, Set<String> attributes) {
    declare(Service.PUBLISH_OBJECT, published, type(className), attributes);
  }

  void subscribe(String className, Set<String> attributes) {
    ClassHandle type = type(className);
    declare(Service.SUBSCRIBE_OBJECT, subscribed, type, attributes);
    subscribedClasses.putIfAbsent(type.handle, type);
  }

  String register(String className) {
    ClassHandle type = type(className);
    Object handle = ambassador.get(Service.REGISTER_OBJECT, type.handle);
    String name = (String) ambassador.get(Service.OBJECT_NAME, handle);
    add(new Instance(name, handle, type, true));
    return name;
  }

  void register(String className, String name) {
    ClassHandle type = type(className);
    ambassador.run(Service.RESERVE_NAME, name);
    Set<Callback> answers = Set.of(Callback.NAME_RESERVED, Callback.NAME_REFUSED);
    Notice answer = ambassador.answer(notice -> answers.contains(notice.callback()));
    if (answer.callback() == Callback.NAME_REFUSED) {
      throw new RtiException(Kind.NAME_IN_USE, "there is an object named " + name + " already");
    }
    add(new Instance(name, ambassador.get(Service.REGISTER_NAMED, type.handle, name), type, true));
  }

  void update(String name, Map<String, byte[]> values, byte[] tag, OptionalDouble stamp) {
    Instance instance = owned(name);
    Object encoded = instance.type().encode(values);
    clock.send(Service.UPDATE, Service.UPDATE_STAMPED, stamp, instance.handle(), encoded, tag);
  }

  void requestUpdate(String name, Set<String> attributes, byte[] tag) {
    Instance instance = known(name);
    ambassador.run(
        Service.REQUEST_UPDATE, instance.handle(), instance.type().encode(attributes), tag);
  }

  void delete(String name, byte[] tag, OptionalDouble stamp) {
    Instance instance = owned(name);
    clock.send(Service.DELETE, Service.DELETE_STAMPED, stamp, instance.handle(), tag);
    remove(instance);
  }

  /** Acts on a notice about an object, and returns whether the federate was called back. */
  boolean deliver(Notice notice, RtiCallbacks callbacks) {
    if (notice.callback() == Callback.DISCOVERED) {
      ClassHandle type = subscribedClasses.get(notice.argument(1));
      if (type != null) {
        add(new Instance(notice.text(2), notice.argument(0), type, false));
        callbacks.discovered(notice.text(2), type.name);
      }
      return type != null;
    }
    Instance instance = byHandle.get(notice.argument(0));
    if (instance == null) {
      return false;
    }
    ClassHandle type = instance.type();
    if (notice.callback() == Callback.REFLECTED) {
      callbacks.reflected(instance.name(), type.decode(notice.values()), ambassador.stamp(notice));
    } else if (notice.callback() == Callback.REMOVED) {
      remove(instance);
      callbacks.removed(instance.name(), ambassador.stamp(notice));
    } else {
      callbacks.updateRequested(instance.name(), type.decode((Set<?>) notice.argument(1)));
    }
    return true;
  }

  /**
   * Declares all attributes so far, since RTIs differ on whether a declaration adds or replaces.
   */
  private void declare(
      Service service, Map<Object, Set<String>> declared, ClassHandle type, Set<String> more) {
    Set<String> all = new HashSet<>(declared.getOrDefault(type.handle, Set.of()));
    all.addAll(more);
    // An empty set would declare nothing, not even the class.
    Set<String> sent = all.isEmpty() ? Set.of("HLAprivilegeToDeleteObject") : all;
    ambassador.run(service, type.handle, type.encode(sent));
    declared.put(type.handle, all);
  }

  private ClassHandle type(String className) {
    return classes.computeIfAbsent(
        className, name -> new ClassHandle(ambassador, ClassHandle.Family.OBJECT, name));
  }

  private void add(Instance instance) {
    byName.put(instance.name(), instance);
    byHandle.put(instance.handle(), instance);
  }

  private void remove(Instance instance) {
    byName.remove(instance.name());
    byHandle.remove(instance.handle());
  }

  private Instance known(String name) {
    Instance instance = byName.get(name);
    if (instance == null) {
      throw new RtiException(Kind.NOT_DEFINED, "no object named " + name + " is known");
    }
    return instance;
  }

  private Instance owned(String name) {
    Instance instance = known(name);
    if (!instance.own()) {
      throw new RtiException(Kind.NOT_PUBLISHED, name + " belongs to another federate");
    }
    return instance;
  }
}
