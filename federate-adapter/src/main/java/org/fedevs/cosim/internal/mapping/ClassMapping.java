package org.fedevs.cosim.internal.mapping;

import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.fedevs.cosim.internal.encoding.ArrayType;
import org.fedevs.cosim.internal.encoding.Dialect;
import org.fedevs.cosim.internal.encoding.EncodingException;
import org.fedevs.cosim.internal.encoding.NumberType;
import org.fedevs.cosim.internal.encoding.WireType;
import org.fedevs.cosim.internal.encoding.WireTypes;
import org.fedevs.cosim.internal.fom.ClassKind;
import org.fedevs.cosim.internal.fom.Element;
import org.fedevs.cosim.internal.fom.FomClass;
import org.fedevs.error.BadInputException;
import org.fedevs.internal.io.Suggestions;

/**
 * Turns the values of one port into the parameters or attributes of one class, and back. A type
 * that is not a record counts as a record with the one component {@code value}. Immutable.
 */
public final class ClassMapping {
  /** The component that holds an object's name unless the binding names another. */
  public static final String USUAL_KEY = "instanceName";

  static final String SOLE_COMPONENT = "value";

  /**
   * What a binding adds to matching by name.
   *
   * @param renames paths in the class, by dotted paths of components
   * @param constants texts of values that are always sent, by paths in the class
   * @param key the component that holds the object's name; empty for the usual one, if it exists
   */
  public record Rules(
      boolean sending, Map<String, String> renames, Map<String, String> constants, String key) {}

  private record Member(int slot, WireType type) {}

  private record Constant(Place place, Object value) {}

  private final Dialect dialect;
  private final Place place;
  private final Map<String, Member> members = new LinkedHashMap<>();
  private final List<Constant> constants = new ArrayList<>();
  private final Optional<UnaryOperator<Object>> key;
  private final Matcher.Link link;

  /**
   * Matches a Java type with a class.
   *
   * @throws MismatchException with every place where they differ
   */
  public ClassMapping(Type java, FomClass type, WireTypes types, Rules rules, Dialect dialect) {
    this.dialect = dialect;
    List<Element> declared = List.copyOf(type.allMembers().values());
    place =
        new Place(
            type.name(),
            declared.stream().map(Element::name).toList(),
            slot -> types.of(declared.get(slot)));
    Optional<RecordComponent> named =
        type.kind() == ClassKind.OBJECT ? keyOf(java, rules.key) : Optional.empty();
    key = named.map(JavaTypes::accessor);
    Matcher matcher =
        new Matcher(place, rules.renames, named.map(RecordComponent::getName).orElse(""));
    try {
      link = match(java, matcher, rules);
      rules.constants.forEach(this::addConstant);
    } catch (BadInputException | EncodingException e) {
      throw new MismatchException(String.valueOf(e.getMessage()));
    }
    matcher.used.forEach(used -> addMember(used.member()));
    checkRules(matcher, rules);
  }

  /** The parameters or attributes that are sent or read. */
  public Set<String> members() {
    return Collections.unmodifiableSet(members.keySet());
  }

  /** Whether the values name their objects. */
  public boolean hasKey() {
    return key.isPresent();
  }

  /** The name of the object that a value describes, if it has one. */
  public Optional<String> instanceOf(Object value) {
    return key.map(accessor -> (String) accessor.apply(value));
  }

  /**
   * The bytes of each member that a value gives.
   *
   * @throws EncodingException if a part of it does not fit
   */
  public Map<String, byte[]> encode(Object value) {
    Object[] parts = new Object[place.partNames().size()];
    link.store(value, parts);
    constants.forEach(constant -> constant.place.set(parts, constant.value));
    Map<String, byte[]> encoded = new LinkedHashMap<>();
    members.forEach(
        (name, member) -> {
          try {
            if (parts[member.slot] != null) {
              encoded.put(name, member.type.encode(parts[member.slot], dialect));
            }
          } catch (EncodingException e) {
            throw new EncodingException(place + "." + name + ": " + e.getMessage());
          }
        });
    return encoded;
  }

  /**
   * The value for received members; those that are missing are zero or empty.
   *
   * @throws EncodingException if the bytes do not fit
   */
  public Object decode(Map<String, byte[]> received, String instance) {
    Object[] parts = new Object[place.partNames().size()];
    members.forEach(
        (name, member) -> {
          byte[] bytes = received.get(name);
          try {
            if (bytes != null) {
              parts[member.slot] = member.type.decode(bytes, dialect);
            }
          } catch (EncodingException e) {
            throw new EncodingException(
                place + "." + name + " (" + member.type + "): " + e.getMessage());
          }
        });
    return link.load(parts, instance);
  }

  private Matcher.Link match(Type java, Matcher matcher, Rules rules) {
    Class<?> raw = JavaTypes.raw(java);
    String renamed = rules.renames.get(SOLE_COMPONENT);
    if (raw.isRecord() && (renamed == null || component(raw, SOLE_COMPONENT).isPresent())) {
      return matcher.record(raw);
    }
    matcher.components.add(SOLE_COMPONENT);
    List<String> names = place.partNames();
    if (renamed == null && names.size() != 1 && Names.find(SOLE_COMPONENT, names) < 0) {
      throw new MismatchException(
          "%s is one value, but %s has %s members; use a record, or add 'names: {value: MEMBER}'"
              .formatted(JavaTypes.name(java), place, names.size()));
    }
    String usual = names.size() == 1 ? names.get(0) : SOLE_COMPONENT;
    return matcher.leaf(java, SOLE_COMPONENT, place.resolve(renamed == null ? usual : renamed));
  }

  private void checkRules(Matcher matcher, Rules rules) {
    List<String> causes = new ArrayList<>();
    rules.renames.forEach(
        (component, path) -> {
          if (!matcher.components.contains(component)) {
            String hint =
                Suggestions.hint(component, matcher.components.stream().sorted().toList());
            causes.add("names: the port's type has no component '" + component + "'" + hint);
          } else if (rules.sending && path.contains(Place.ANY)) {
            causes.add("names: '" + path + "' must name the alternative that is to be sent");
          }
        });
    members.forEach(
        (name, member) -> {
          if (!rules.sending && !member.type.isDecodable()) {
            causes.add(
                "%s.%s cannot be received: in %s, data follows an array that has no length"
                    .formatted(place, name, member.type));
          }
        });
    if (!causes.isEmpty()) {
      throw new MismatchException(causes);
    }
  }

  private void addMember(int slot) {
    members.put(place.partNames().get(slot), new Member(slot, place.part(slot).type()));
  }

  private void addConstant(String path, String text) {
    for (Place target : place.resolve(path)) {
      WireType type = target.type();
      Object value;
      if (type instanceof NumberType number) {
        value = Scalars.parse(text, number);
      } else if (type instanceof ArrayType array && Sequences.canHoldText(array)) {
        value = Sequences.text(array).write(text);
      } else {
        value = null;
      }
      if (value == null) {
        throw new MismatchException(
            "constants: " + target + " is a " + type + "; set numbers and texts within it");
      }
      type.encode(value, dialect);
      constants.add(new Constant(target, value));
      addMember(target.member());
    }
  }

  private static Optional<RecordComponent> keyOf(Type java, String given) {
    Optional<RecordComponent> found =
        component(JavaTypes.raw(java), given.isEmpty() ? USUAL_KEY : given)
            .filter(component -> component.getType() == String.class);
    if (found.isEmpty() && !given.isEmpty()) {
      throw new MismatchException(
          "key: " + JavaTypes.name(java) + " has no String component '" + given + "'");
    }
    return found;
  }

  private static Optional<RecordComponent> component(Class<?> type, String name) {
    return type.isRecord()
        ? Arrays.stream(type.getRecordComponents()).filter(c -> c.getName().equals(name)).findAny()
        : Optional.empty();
  }
}
