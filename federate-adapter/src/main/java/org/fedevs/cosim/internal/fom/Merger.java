package org.fedevs.cosim.internal.fom;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fedevs.error.BadInputException;
import org.fedevs.error.Problem;

/**
 * Adds modules to a FOM. Classes merge by name. A member or type may be repeated if it would be
 * encoded alike; enumerations and variant records may also be extended, as HLA 4 allows.
 */
final class Merger {
  private static final List<String> LAYOUT =
      List.of("size", "endian", "representation", "dataType", "cardinality", "encoding");

  private final Fom fom;

  Merger(Fom fom) {
    this.fom = fom;
  }

  void add(Element module) {
    fom.modules.add(module);
    for (ClassKind kind : ClassKind.values()) {
      FomClass root = fom.root(kind);
      for (Element section : module.all(kind.sectionTag)) {
        for (Element top : section.all(kind.classTag)) {
          merge(kind.isRoot(top.name()) ? root : subclass(root, top), top);
        }
      }
    }
    for (Element section : module.all("dataTypes")) {
      for (Element table : section.children()) {
        // Editors leave empty rows behind.
        table.children().stream().filter(type -> !type.name().isEmpty()).forEach(this::addType);
      }
    }
  }

  private static FomClass subclass(FomClass parent, Element declaration) {
    return parent.subclasses.computeIfAbsent(
        nameOf(declaration), name -> new FomClass(parent.kind(), name, parent));
  }

  private void merge(FomClass type, Element declaration) {
    if (type.declaration == null || details(declaration) > details(type.declaration)) {
      type.declaration = declaration;
    }
    for (Element member : declaration.all(type.kind().memberTag)) {
      Element known = type.members.putIfAbsent(nameOf(member), member);
      if (known != null) {
        complete(known, member, "dataType", member.tag() + " " + type + "." + member.name());
      }
    }
    for (Element child : declaration.all(type.kind().classTag)) {
      merge(subclass(type, child), child);
    }
  }

  /** A module that only extends a class repeats its name and nothing more. */
  private static long details(Element declaration) {
    return declaration.children().stream().filter(child -> !child.text().isEmpty()).count();
  }

  private void addType(Element type) {
    for (Element enumerator : type.all("enumerator")) {
      // IEEE 1516-2000 lists the values in one attribute.
      for (String value : enumerator.get("values").split("[,\\s]+", -1)) {
        if (!value.isEmpty()) {
          enumerator.with("value", value);
        }
      }
    }
    Element known = fom.types.putIfAbsent(type.name(), type);
    if (known == null) {
      return;
    }
    String subject = "data type " + type.name();
    if (!known.tag().equals(type.tag())) {
      conflict(known, type, subject, type.tag(), known.tag());
      return;
    }
    for (String property : LAYOUT) {
      // A basic type's encoding is prose.
      if (!(type.tag().equals("basicData") && property.equals("encoding"))) {
        complete(known, type, property, subject);
      }
    }
    if (known.all("field").isEmpty()) {
      type.all("field").forEach(known::add);
    } else if (!type.all("field").isEmpty() && !fields(known).equals(fields(type))) {
      conflict(known, type, subject, fields(type), fields(known));
    }
    extend(known, type, "enumerator", "name", "value");
    extend(known, type, "alternative", "enumerator", "dataType");
  }

  private void complete(Element known, Element repeat, String property, String subject) {
    String before = known.get(property);
    String now = repeat.get(property);
    if (before.isEmpty() && !now.isEmpty()) {
      known.children().removeIf(child -> child.tag().equals(property));
      known.with(property, now);
    } else if (!now.isEmpty() && !now.equals(before)) {
      conflict(known, repeat, subject, property + " " + now, before);
    }
  }

  private void extend(Element known, Element repeat, String tag, String key, String meaning) {
    Map<String, String> before = new HashMap<>();
    known.all(tag).forEach(part -> before.put(part.get(key), part.get(meaning)));
    for (Element part : repeat.all(tag)) {
      String old = before.get(part.get(key));
      if (old == null) {
        known.add(part);
      } else if (!old.equals(part.get(meaning))) {
        String subject = tag + " " + part.get(key) + " of " + known.name();
        conflict(known, part, subject, meaning + " " + part.get(meaning), old);
      }
    }
  }

  private static String fields(Element type) {
    return type.all("field").stream()
        .map(field -> field.name() + ": " + field.get("dataType"))
        .collect(Collectors.joining(", ", "{", "}"));
  }

  private void conflict(Element known, Element repeat, String subject, String now, String before) {
    String cause = "conflict: the %s has %s here, but %s at %s";
    Problem problem =
        new Problem(repeat.place(), cause.formatted(subject, now, before, known.place()));
    fom.conflicts.add(problem);
    fom.disputed.putIfAbsent(known, problem);
  }

  private static String nameOf(Element declaration) {
    if (declaration.name().isEmpty()) {
      throw new BadInputException(
          declaration.place(), "this " + declaration.tag() + " has no name");
    }
    return declaration.name();
  }
}
