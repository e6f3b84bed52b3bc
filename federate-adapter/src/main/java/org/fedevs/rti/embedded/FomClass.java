package org.fedevs.rti.embedded;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.fedevs.rti.RtiException;
import org.fedevs.rti.RtiException.Kind;
import org.jspecify.annotations.Nullable;

/** An object or interaction class, with the names of its attributes or parameters. */
final class FomClass {
  final String name;
  final @Nullable FomClass parent;
  final Set<String> ownMembers = new HashSet<>();

  FomClass(String name, @Nullable FomClass parent) {
    this.name = name;
    this.parent = parent;
  }

  /** Whether this class declares or inherits the member. */
  boolean has(String member) {
    for (FomClass type = this; type != null; type = type.parent) {
      if (type.ownMembers.contains(member)) {
        return true;
      }
    }
    return false;
  }

  void checkMembers(Set<String> members) {
    for (String member : members) {
      if (!has(member)) {
        throw new RtiException(Kind.NOT_DEFINED, "the class " + name + " has no member " + member);
      }
    }
  }

  /** The values whose names pass the test. */
  static Map<String, byte[]> only(Map<String, byte[]> values, Predicate<String> wanted) {
    Map<String, byte[]> kept = new HashMap<>(values);
    kept.keySet().removeIf(wanted.negate());
    return kept;
  }
}
