package org.fedevs.rti.hla;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fedevs.rti.RtiException;
import org.fedevs.rti.RtiException.Kind;

/** An object or interaction class as the RTI knows it. Translates its members' names, cached. */
final class ClassHandle {
  /** The services that differ between the two kinds of class. */
  enum Family {
    OBJECT(Service.OBJECT_CLASS, Service.ATTRIBUTE, Service.ATTRIBUTE_NAME),
    INTERACTION(Service.INTERACTION_CLASS, Service.PARAMETER, Service.PARAMETER_NAME);

    private final Service type;
    private final Service member;
    private final Service memberName;

    Family(Service type, Service member, Service memberName) {
      this.type = type;
      this.member = member;
      this.memberName = memberName;
    }
  }

  /** The name as the federate spelled it. */
  final String name;

  final Object handle;
  private final Ambassador ambassador;
  private final Family family;
  private final Object maps;
  private final Service newMap;
  private final Map<String, Object> handles = new HashMap<>();
  private final Map<Object, String> names = new HashMap<>();

  ClassHandle(Ambassador ambassador, Family family, String name) {
    this.ambassador = ambassador;
    this.family = family;
    this.name = name;
    handle = lookUp("the FOM has no class " + name, family.type, name);
    boolean object = family == Family.OBJECT;
    maps = ambassador.get(object ? Service.ATTRIBUTE_MAPS : Service.PARAMETER_MAPS);
    newMap = object ? Service.NEW_ATTRIBUTE_MAP : Service.NEW_PARAMETER_MAP;
  }

  /** The RTI's map from handle to value. */
  Object encode(Map<String, byte[]> values) {
    @SuppressWarnings("unchecked") // The standard's maps go from handles to byte arrays.
    Map<Object, byte[]> map = (Map<Object, byte[]>) ambassador.api.get(newMap, maps, values.size());
    values.forEach((member, value) -> map.put(member(member), value));
    return map;
  }

  /** The RTI's set of attribute handles. */
  Object encode(Collection<String> attributes) {
    Object sets = ambassador.get(Service.ATTRIBUTE_SETS);
    @SuppressWarnings("unchecked") // The standard's sets hold handles.
    Set<Object> set = (Set<Object>) ambassador.api.get(Service.NEW_ATTRIBUTE_SET, sets);
    attributes.forEach(attribute -> set.add(member(attribute)));
    return set;
  }

  Map<String, byte[]> decode(Map<?, ?> values) {
    Map<String, byte[]> byName = new HashMap<>();
    values.forEach((member, value) -> byName.put(memberName(member), (byte[]) value));
    return byName;
  }

  Set<String> decode(Set<?> attributes) {
    return attributes.stream().map(this::memberName).collect(Collectors.toSet());
  }

  private Object member(String member) {
    return handles.computeIfAbsent(
        member, key -> lookUp(name + " has no member " + key, family.member, handle, key));
  }

  private String memberName(Object member) {
    return names.computeIfAbsent(
        member, key -> (String) ambassador.get(family.memberName, handle, key));
  }

  private Object lookUp(String failure, Service service, Object... arguments) {
    try {
      return ambassador.get(service, arguments);
    } catch (RtiException e) {
      throw e.kind() == Kind.NOT_DEFINED ? new RtiException(e.kind(), failure, e) : e;
    }
  }
}
