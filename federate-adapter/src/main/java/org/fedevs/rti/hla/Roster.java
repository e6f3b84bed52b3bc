package org.fedevs.rti.hla;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fedevs.rti.RtiCallbacks;
import org.fedevs.rti.hla.Ambassador.Notice;

/** Who has joined, as the management object model (MOM) tells it. */
final class Roster {
  private static final String NAME = "HLAfederateName";

  private final Ambassador ambassador;
  private final Vendor vendor;
  private final String self;
  private final ClassHandle federateClass;
  private final Set<Object> objects = new HashSet<>();
  private final Map<Object, String> others = new HashMap<>();

  Roster(Ambassador ambassador, Vendor vendor, String self) {
    this.ambassador = ambassador;
    this.vendor = vendor;
    this.self = self;
    federateClass =
        new ClassHandle(
            ambassador, ClassHandle.Family.OBJECT, "HLAobjectRoot.HLAmanager.HLAfederate");
    ambassador.run(
        Service.SUBSCRIBE_OBJECT, federateClass.handle, federateClass.encode(Set.of(NAME)));
  }

  Set<String> names() {
    Set<String> names = new LinkedHashSet<>(others.values());
    names.add(self);
    return names;
  }

  /** Whether a notice is about a federate's MOM object. */
  boolean concerns(Notice notice) {
    return notice.callback() == Callback.DISCOVERED
        ? federateClass.handle.equals(notice.argument(1))
        : objects.contains(notice.argument(0));
  }

  /** Acts on such a notice, and returns whether the federate was called back. */
  boolean deliver(Notice notice, RtiCallbacks callbacks) {
    Object object = notice.argument(0);
    if (notice.callback() == Callback.REMOVED) {
      objects.remove(object);
      String name = others.remove(object);
      if (name != null) {
        callbacks.federateLeft(name);
      }
      return name != null;
    }
    Optional<String> name =
        notice.callback() == Callback.DISCOVERED ? discover(notice) : reflectedName(notice);
    if (name.isEmpty() || name.get().equals(self) || others.put(object, name.get()) != null) {
      return false;
    }
    callbacks.federateJoined(name.get());
    return true;
  }

  private Optional<String> discover(Notice notice) {
    Object object = notice.argument(0);
    objects.add(object);
    Optional<String> name = vendor.federateName(notice.text(2));
    if (name.isEmpty()) {
      ambassador.run(
          Service.REQUEST_UPDATE, object, federateClass.encode(Set.of(NAME)), new byte[0]);
    }
    return name;
  }

  /** The name is an HLAunicodeString: a count, then UTF-16 code units. */
  private Optional<String> reflectedName(Notice notice) {
    byte[] bytes = federateClass.decode(notice.values()).get(NAME);
    if (bytes == null || bytes.length < Integer.BYTES) {
      return Optional.empty();
    }
    long declared = Character.BYTES * Integer.toUnsignedLong(ByteBuffer.wrap(bytes).getInt());
    int length = (int) Math.min(declared, bytes.length - Integer.BYTES);
    String text = new String(bytes, Integer.BYTES, length, StandardCharsets.UTF_16);
    return Optional.of(text.replace("\0", ""));
  }
}
