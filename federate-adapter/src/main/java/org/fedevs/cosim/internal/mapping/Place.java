package org.fedevs.cosim.internal.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.fedevs.cosim.internal.encoding.CompositeType;
import org.fedevs.cosim.internal.encoding.VariantType;
import org.fedevs.cosim.internal.encoding.WireType;
import org.fedevs.internal.io.Suggestions;
import org.jspecify.annotations.Nullable;

/** A class's members or a composite value, or a part somewhere within: {@code Spatial.Static.X}. */
final class Place {
  /** In a path, whichever alternative of a variant record was received. */
  static final String ANY = "*";

  private final @Nullable Place parent;
  private final int slot;
  private final String name;
  private final @Nullable WireType type;
  private final List<String> partNames;
  private final IntFunction<WireType> partTypes;

  /** A class. Its members' types are resolved on demand, since some may be broken. */
  Place(String name, List<String> members, IntFunction<WireType> types) {
    parent = null;
    slot = 0;
    type = null;
    this.name = name;
    partNames = members;
    partTypes = types;
  }

  /** A composite value on its own. */
  Place(CompositeType type) {
    this(null, 0, type.name(), type);
  }

  private Place(@Nullable Place parent, int slot, String name, WireType type) {
    this.parent = parent;
    this.slot = slot;
    this.name = name;
    this.type = type;
    List<CompositeType.Part> parts =
        type instanceof CompositeType composite ? composite.parts() : List.of();
    partNames = parts.stream().map(CompositeType.Part::name).toList();
    partTypes = part -> parts.get(part).type();
  }

  WireType type() {
    if (type == null) {
      throw new MismatchException(name + " is a class, not a value");
    }
    return type;
  }

  List<String> partNames() {
    return partNames;
  }

  /** The slot of the outermost part on the way here. */
  int member() {
    return parent == null || parent.parent == null ? slot : parent.member();
  }

  Place part(int part) {
    return new Place(this, part, partNames.get(part), partTypes.apply(part));
  }

  /** The places at a dotted path from here: one, unless the path holds {@link #ANY}. */
  List<Place> resolve(String path) {
    int whole = path.equals(ANY) ? -1 : Names.find(path, partNames);
    if (whole >= 0) {
      return List.of(part(whole));
    }
    int dot = path.indexOf('.');
    String first = dot < 0 ? path : path.substring(0, dot);
    String rest = path.substring(dot + 1);
    if (first.equals(ANY) && type instanceof VariantType) {
      List<Supplier<List<Place>>> options = new ArrayList<>();
      for (int part = 1; part < partNames.size(); part++) {
        Place alternative = part(part);
        options.add(() -> dot < 0 ? List.of(alternative) : alternative.resolve(rest));
      }
      return anyOf(options);
    }
    int part = Names.find(first, partNames);
    if (part < 0) {
      throw new MismatchException(
          this + " has nothing named '" + first + "'" + Suggestions.hint(first, partNames));
    }
    return part(part).resolve(rest);
  }

  /** All that the options find; fails only if each of them does. */
  static List<Place> anyOf(List<Supplier<List<Place>>> options) {
    List<Place> found = new ArrayList<>();
    MismatchException failure = new MismatchException("the variant record has no alternative");
    for (Supplier<List<Place>> option : options) {
      try {
        found.addAll(option.get());
      } catch (MismatchException e) {
        failure = e;
      }
    }
    if (found.isEmpty()) {
      throw failure;
    }
    return found;
  }

  /** The value here, given the outermost one; null if it is not given. */
  @Nullable Object get(@Nullable Object outermost) {
    if (parent == null) {
      return outermost;
    }
    return parent.get(outermost) instanceof Object[] parts ? parts[slot] : null;
  }

  /** Sets the value here, making the composites on the way. */
  void set(Object[] outermost, Object value) {
    if (parent != null) {
      parent.parts(outermost)[slot] = value;
    }
  }

  private Object[] parts(Object[] outermost) {
    if (get(outermost) instanceof Object[] parts) {
      return parts;
    }
    Object[] parts = new Object[partNames.size()];
    set(outermost, parts);
    return parts;
  }

  @Override
  public String toString() {
    return parent == null ? name : parent + "." + name;
  }
}
