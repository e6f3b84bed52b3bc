package org.fedevs.cosim.internal.fom;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fedevs.error.Problem;
import org.fedevs.internal.io.Suggestions;

/** Modules merged into one object model. It does not change once {@link FomFiles} returns it. */
public final class Fom {
  private final FomClass objects = new FomClass(ClassKind.OBJECT, ClassKind.OBJECT.root, null);
  private final FomClass interactions =
      new FomClass(ClassKind.INTERACTION, ClassKind.INTERACTION.root, null);
  final List<Element> modules = new ArrayList<>();
  final Map<String, Element> types = new LinkedHashMap<>();
  final List<Problem> conflicts = new ArrayList<>();
  final IdentityHashMap<Element, Problem> disputed = new IdentityHashMap<>();

  Fom() {}

  /** The modules' own names, or their places where they have none. */
  public List<String> moduleNames() {
    return modules.stream()
        .map(
            module ->
                module.all("modelIdentification").stream()
                    .map(Element::name)
                    .filter(name -> !name.isEmpty())
                    .findFirst()
                    .orElse(module.name().isEmpty() ? "unnamed" : module.name()))
        .toList();
  }

  /** The root of one class tree. */
  public FomClass root(ClassKind kind) {
    return kind == ClassKind.OBJECT ? objects : interactions;
  }

  /** The classes that the modules declare, depth first. */
  public List<FomClass> classes(ClassKind kind) {
    return root(kind).tree().stream().filter(type -> type.declaration != null).toList();
  }

  /** The data types that the modules declare. */
  public Collection<Element> dataTypes() {
    return types.values();
  }

  /** A declared or standard data type. Standard basic types cannot be redefined. */
  public Optional<Element> dataType(String name) {
    Element standard = StandardTypes.BY_NAME.get(name);
    boolean fixed = standard != null && standard.tag().equals("basicData");
    return Optional.ofNullable(fixed ? standard : types.getOrDefault(name, standard));
  }

  /** Where modules contradict each other. */
  public List<Problem> conflicts() {
    return List.copyOf(conflicts);
  }

  /** The conflict over a member or data type, if there is one. */
  public Optional<Problem> conflictOver(Element declaration) {
    return Optional.ofNullable(disputed.get(declaration));
  }

  /**
   * The class with a full name, or the only one whose name ends so.
   *
   * @throws IllegalArgumentException if there is none, or more than one
   */
  public FomClass find(String name, ClassKind... kinds) {
    List<FomClass> all = new ArrayList<>();
    List<FomClass> exact = new ArrayList<>();
    int dot = name.indexOf('.');
    for (ClassKind kind : kinds) {
      String path = dot > 0 && kind.isRoot(name.substring(0, dot)) ? name.substring(dot + 1) : name;
      List<FomClass> tree = root(kind).tree();
      all.addAll(tree);
      tree.stream().filter(type -> type.path().equals(path)).forEach(exact::add);
    }
    List<FomClass> found =
        exact.isEmpty()
            ? all.stream().filter(type -> type.path().endsWith("." + name)).toList()
            : exact;
    if (found.size() == 1) {
      return found.get(0);
    }
    if (found.isEmpty()) {
      List<String> known = all.stream().map(dot < 0 ? FomClass::name : FomClass::path).toList();
      String what = kinds.length == 1 ? kinds[0] + " class" : "class";
      throw new IllegalArgumentException(
          "the FOM has no " + what + " '" + name + "'" + Suggestions.hint(name, known));
    }
    List<String> full = found.stream().map(FomClass::fullName).toList();
    throw new IllegalArgumentException(
        "'" + name + "' is ambiguous; write one of " + String.join(", ", full));
  }
}
