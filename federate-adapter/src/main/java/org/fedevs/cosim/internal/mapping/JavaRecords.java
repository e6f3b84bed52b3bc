package org.fedevs.cosim.internal.mapping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;
import org.fedevs.cosim.internal.encoding.ArrayType;
import org.fedevs.cosim.internal.encoding.CompositeType;
import org.fedevs.cosim.internal.encoding.NumberType;
import org.fedevs.cosim.internal.encoding.VariantType;
import org.fedevs.cosim.internal.encoding.WireType;
import org.fedevs.cosim.internal.encoding.WireTypes;
import org.fedevs.cosim.internal.fom.ClassKind;
import org.fedevs.cosim.internal.fom.Element;
import org.fedevs.cosim.internal.fom.Fom;
import org.fedevs.cosim.internal.fom.FomClass;
import org.fedevs.error.BadInputException;

/** Writes the source of a Java record that binds to a class without any renames. */
public final class JavaRecords {
  /** Larger enumerations are strings: peers send values that they do not list. */
  private static final int MOST_CONSTANTS = 40;

  private static final Set<String> RESERVED_TYPES =
      Set.of(
          "String",
          "List",
          "Optional",
          "Object",
          "Record",
          "Enum",
          "Boolean",
          "Byte",
          "Short",
          "Integer",
          "Long",
          "Float",
          "Double");
  private static final Set<String> RESERVED_COMPONENTS =
      Set.of(
          "clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

  private final Set<String> taken = new HashSet<>(RESERVED_TYPES);
  private final Map<WireType, String> declared = new HashMap<>();
  private final List<String> declarations = new ArrayList<>();

  private JavaRecords() {}

  /** A compilation unit with one record, and within it the types that it needs. */
  public static String source(Fom fom, FomClass type) {
    return new JavaRecords().unit(new WireTypes(fom), type);
  }

  /** The Java type that suits a data type, in words for a message. */
  static String suggestion(WireType type) {
    if (type instanceof CompositeType) {
      return "a record (see 'fedevs fom --java')";
    }
    return type instanceof NumberType number && !number.isBoolean() && isNamed(number)
        ? "an enum, a String or an int"
        : new JavaRecords().javaType(type);
  }

  private String unit(WireTypes types, FomClass type) {
    String name = unique(Names.capitalised(identifier(type.name())), taken);
    Set<String> used = new HashSet<>(RESERVED_COMPONENTS);
    List<String> components = new ArrayList<>();
    StringBuilder omissions = new StringBuilder();
    if (type.kind() == ClassKind.OBJECT) {
      components.add("String " + unique(ClassMapping.USUAL_KEY, used));
    }
    for (Element member : type.allMembers().values()) {
      try {
        components.add(javaType(types.of(member)) + " " + componentName(member.name(), used));
      } catch (BadInputException e) {
        String cause = e.problems().get(0).cause();
        omissions.append("// Left out: " + comment(member.name() + ", since " + cause) + "\n");
      }
    }
    String body = String.join("\n", declarations).indent(2).replaceAll("(?m)^ +$", "");
    String text =
        "/** The %s class %s. */\n%s {%s}\n"
            .formatted(
                type.kind(),
                comment(type.path()),
                header(name, components),
                body.isEmpty() ? "" : "\n\n" + body);
    String imports =
        (text.contains("List<") ? "import java.util.List;\n" : "")
            + (text.contains("Optional<") ? "import java.util.Optional;\n" : "");
    return imports + (imports.isEmpty() ? "" : "\n") + omissions + text;
  }

  private String javaType(WireType type) {
    if (type instanceof ArrayType array) {
      WireType element = array.element();
      if (Sequences.canHoldText(array)
          && element.name().toLowerCase(Locale.ROOT).contains("char")) {
        return "String";
      }
      boolean octets = element instanceof NumberType unit && unit.bytes() == 1 && !isNamed(unit);
      return "List<" + (octets ? "Byte" : boxed(javaType(element))) + ">";
    } else if (type instanceof NumberType number) {
      if (number.kind() == NumberType.Kind.FLOAT) {
        return number.bytes() == Float.BYTES ? "float" : "double";
      } else if (number.isBoolean()) {
        return "boolean";
      } else if (!isNamed(number)) {
        int signedBytes = number.bytes() + (number.kind() == NumberType.Kind.UNSIGNED ? 1 : 0);
        return signedBytes > Integer.BYTES ? "long" : "int";
      } else if (!suitsEnum(number)) {
        return "String";
      }
    }
    String name = declared.get(type);
    return name == null ? declare(type) : name;
  }

  private String declare(WireType type) {
    String name = unique(Names.capitalised(identifier(type.name())), taken);
    declared.put(type, name);
    Set<String> used = new HashSet<>(RESERVED_COMPONENTS);
    List<String> parts = new ArrayList<>();
    if (type instanceof NumberType number) {
      number.enumerators().keySet().forEach(key -> parts.add(unique(identifier(key), used)));
      declarations.add("enum " + name + " {\n  " + String.join(",\n  ", parts) + "\n}\n");
      return name;
    }
    for (CompositeType.Part part : ((CompositeType) type).parts()) {
      if (!(part.type() instanceof ArrayType array && array.isPadding())) {
        String java = javaType(part.type());
        boolean alternative = type instanceof VariantType && !parts.isEmpty();
        parts.add(
            (alternative ? "Optional<" + boxed(java) + "> " : java + " ")
                + componentName(part.name(), used));
      }
    }
    declarations.add(header(name, parts) + " {}\n");
    return name;
  }

  private static boolean isNamed(NumberType type) {
    return !type.enumerators().isEmpty();
  }

  private static boolean suitsEnum(NumberType type) {
    Set<String> names = type.enumerators().keySet();
    return names.size() <= MOST_CONSTANTS
        && names.stream().map(Names::loose).distinct().count() == names.size();
  }

  private static String header(String name, List<String> components) {
    String line = "record " + name + "(" + String.join(", ", components) + ")";
    return line.length() <= 90
        ? line
        : "record " + name + "(\n    " + String.join(",\n    ", components) + ")";
  }

  private static String boxed(String java) {
    return switch (java) {
      case "int" -> "Integer";
      case "long", "float", "double", "boolean" -> Names.capitalised(java);
      default -> java;
    };
  }

  /** Lowers the leading capitals: RTIobjectId gives rtiobjectId, and XVelocity gives xVelocity. */
  private static String componentName(String name, Set<String> used) {
    int capitals = 0;
    while (capitals < name.length() && Character.isUpperCase(name.charAt(capitals))) {
      capitals++;
    }
    int lowered = capitals > 1 && capitals < name.length() ? capitals - 1 : capitals;
    String text = name.substring(0, lowered).toLowerCase(Locale.ROOT) + name.substring(lowered);
    return unique(identifier(text), used);
  }

  /** Only underscores are added or swapped in, since matching ignores them. */
  private static String identifier(String name) {
    StringBuilder text = new StringBuilder();
    name.codePoints().forEach(c -> text.appendCodePoint(Character.isLetterOrDigit(c) ? c : '_'));
    return text.isEmpty() || Character.isDigit(text.codePointAt(0)) ? "_" + text : text.toString();
  }

  private static String unique(String name, Set<String> used) {
    String free = name;
    while (SourceVersion.isKeyword(free) || !used.add(free)) {
      free += "_";
    }
    return free;
  }

  private static String comment(String text) {
    return text.replaceAll("[\\\\*\\p{Cntrl}]", " ");
  }
}
