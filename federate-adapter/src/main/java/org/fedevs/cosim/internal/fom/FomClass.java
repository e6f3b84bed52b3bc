package org.fedevs.cosim.internal.fom;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object or interaction class, merged from every module that mentions it. */
public final class FomClass {
  private final ClassKind kind;
  private final String name;
  private final @Nullable FomClass parent;
  final Map<String, FomClass> subclasses = new LinkedHashMap<>();
  final Map<String, Element> members = new LinkedHashMap<>();

  /** The fullest declaration; null for a root that no file spells out. */
  @Nullable Element declaration;

  FomClass(ClassKind kind, String name, @Nullable FomClass parent) {
    this.kind = kind;
    this.name = name;
    this.parent = parent;
  }

  /** Which tree the class is in. */
  public ClassKind kind() {
    return kind;
  }

  /** The last part of the name. */
  public String name() {
    return name;
  }

  /** The dotted name without the root, or the root's own name. */
  public String path() {
    return parent == null || parent.parent == null ? name : parent.path() + '.' + name;
  }

  /** The dotted name with the root. */
  public String fullName() {
    return parent == null ? name : kind.root + '.' + path();
  }

  int depth() {
    return parent == null ? 0 : parent.depth() + 1;
  }

  /** Whether this is the other class or descends from it. */
  public boolean isA(FomClass other) {
    return equals(other) || (parent != null && parent.isA(other));
  }

  /** The attributes or parameters that this class itself declares. */
  public Collection<Element> ownMembers() {
    return members.values();
  }

  /** All attributes or parameters by name, the inherited ones first. */
  public Map<String, Element> allMembers() {
    Map<String, Element> all = parent == null ? new LinkedHashMap<>() : parent.allMembers();
    all.putAll(members);
    all.remove("HLAprivilegeToDeleteObject");
    all.remove("privilegeToDelete");
    return all;
  }

  /** This class and all below it, depth first. */
  public List<FomClass> tree() {
    List<FomClass> all = new ArrayList<>(List.of(this));
    subclasses.values().forEach(subclass -> all.addAll(subclass.tree()));
    return all;
  }

  @Override
  public String toString() {
    return path();
  }
}
