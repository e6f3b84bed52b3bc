package org.fedevs.cosim.internal.mapping;

import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fedevs.cosim.internal.fom.ClassKind;
import org.fedevs.cosim.internal.fom.Element;
import org.fedevs.cosim.internal.fom.Fom;
import org.fedevs.cosim.internal.fom.FomFiles;

/** Derives a FOM from the Java types of ports, such that each binds to its class by name. */
public final class OwnFom {
  private static final Map<Class<?>, String> STANDARD =
      Map.of(
          Boolean.class, "HLAboolean",
          Byte.class, "HLAbyte",
          Character.class, "HLAunicodeChar",
          String.class, "HLAunicodeString",
          byte[].class, "HLAopaqueData");
  private static final Map<Class<?>, String> NUMBERS =
      Map.of(
          Short.class, "integer16",
          Integer.class, "integer32",
          Long.class, "integer64",
          Float.class, "float32",
          Double.class, "float64");

  private final Element module;
  private final Element table;
  private final Map<Type, String> names = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Set<Type> open = new HashSet<>();

  /** An empty FOM; {@code place} is blamed for conflicts in it. */
  public OwnFom(String place) {
    module = new Element("objectModel", place);
    table = module.add("dataTypes").add("table");
  }

  /**
   * Adds a class with a member for each component of a record, or one member for any other type.
   *
   * @param path the class's dotted name
   * @param renames the members' names where they are not the components'
   * @param key the component that holds an object's name, which is no member
   * @throws MismatchException if a type has no counterpart in HLA
   */
  public void add(ClassKind kind, String path, Type type, Map<String, String> renames, String key) {
    Map<String, String> members = new LinkedHashMap<>();
    if (JavaTypes.raw(type).isRecord()) {
      for (RecordComponent component : JavaTypes.raw(type).getRecordComponents()) {
        if (!component.getName().equals(key) || renames.containsKey(key)) {
          members.put(component.getName(), memberType(component.getGenericType()));
        }
      }
    } else {
      members.put(ClassMapping.SOLE_COMPONENT, memberType(type));
    }
    Element declaration = module.add(kind.sectionTag).add(kind.classTag).with("name", kind.root);
    for (String name : path.replace(kind.root + ".", "").split("\\.", -1)) {
      declaration = declaration.add(kind.classTag).with("name", name);
    }
    for (Map.Entry<String, String> member : members.entrySet()) {
      declaration
          .add(kind.memberTag)
          .with("name", renames.getOrDefault(member.getKey(), member.getKey()))
          .with("dataType", member.getValue());
    }
  }

  /** The FOM. Call it once, when every class is added. */
  public Fom build() {
    return FomFiles.merge(List.of(module));
  }

  /** A member may be left out of a message, but a field cannot. */
  private String memberType(Type type) {
    return dataType(JavaTypes.raw(type) == Optional.class ? JavaTypes.content(type) : type);
  }

  private String dataType(Type type) {
    Class<?> raw = JavaTypes.raw(type);
    Type identity = JavaTypes.isSequence(type) ? type : raw;
    String known = STANDARD.getOrDefault(raw, names.get(identity));
    if (known != null) {
      return known;
    } else if (!open.add(identity)) {
      throw new MismatchException(JavaTypes.name(type) + " contains itself");
    }
    try {
      String name = table.add(declaration(type, raw)).name();
      names.put(identity, name);
      return name;
    } finally {
      open.remove(identity);
    }
  }

  private Element declaration(Type type, Class<?> raw) {
    String number = NUMBERS.get(raw);
    if (number != null) {
      return named("simpleData", Names.capitalised(number))
          .with("representation", "HLA" + number + "BE");
    } else if (JavaTypes.isSequence(type)) {
      String element = dataType(JavaTypes.content(type));
      return named("arrayData", element.replaceFirst("^HLA", "") + "Array")
          .with("dataType", element)
          .with("cardinality", "Dynamic")
          .with("encoding", "HLAvariableArray");
    } else if (raw.isEnum()) {
      Element declaration =
          named("enumeratedData", raw.getSimpleName()).with("representation", "HLAinteger32BE");
      Object[] constants = raw.getEnumConstants();
      for (int i = 0; i < constants.length; i++) {
        String name = ((Enum<?>) constants[i]).name();
        declaration.add("enumerator").with("name", name).with("value", Integer.toString(i));
      }
      return declaration;
    } else if (raw.isRecord()) {
      Element declaration =
          named("fixedRecordData", raw.getSimpleName()).with("encoding", "HLAfixedRecord");
      for (RecordComponent component : raw.getRecordComponents()) {
        String field = dataType(component.getGenericType());
        declaration.add("field").with("name", component.getName()).with("dataType", field);
      }
      return declaration;
    }
    throw new MismatchException(
        JavaTypes.name(type)
            + " has no HLA data type; use numbers, strings, enums, lists, arrays and records");
  }

  private Element named(String tag, String wanted) {
    String name = wanted;
    for (int number = 2; !taken.add(name); number++) {
      name = wanted + number;
    }
    return new Element(tag, module.place()).with("name", name);
  }
}
