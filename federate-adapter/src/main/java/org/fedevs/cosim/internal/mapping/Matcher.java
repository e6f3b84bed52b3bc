package org.fedevs.cosim.internal.mapping;

import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.fedevs.cosim.internal.encoding.ArrayType;
import org.fedevs.cosim.internal.encoding.CompositeType;
import org.fedevs.cosim.internal.encoding.EncodingException;
import org.fedevs.cosim.internal.encoding.NumberType;
import org.fedevs.cosim.internal.encoding.WireType;
import org.fedevs.error.BadInputException;
import org.jspecify.annotations.Nullable;

/** Finds each component of a Java record its place within one class or composite type. */
final class Matcher {
  /** Moves a Java value to and from its places within the outermost value. */
  interface Link {
    void store(@Nullable Object value, Object[] outermost);

    Object load(@Nullable Object outermost, String instance);
  }

  /** Stands for the name of the object, which is in no attribute. */
  private record InstanceName() implements Link {
    @Override
    public void store(@Nullable Object value, Object[] outermost) {}

    @Override
    public Object load(@Nullable Object outermost, String instance) {
      return instance;
    }
  }

  /** A value with one place, or one in each alternative of a variant record. */
  private record Leaf(List<Place> places, List<Converter> converters) implements Link {
    @Override
    public void store(@Nullable Object value, Object[] outermost) {
      try {
        Object wire = converters.get(0).write(value);
        if (wire != null) {
          places.get(0).set(outermost, wire);
        }
      } catch (EncodingException e) {
        throw new EncodingException(places.get(0) + ": " + e.getMessage());
      }
    }

    @Override
    public Object load(@Nullable Object outermost, String instance) {
      int found = places.size() - 1;
      while (found > 0 && places.get(found).get(outermost) == null) {
        found--;
      }
      try {
        return converters.get(found).read(places.get(found).get(outermost));
      } catch (EncodingException e) {
        throw new EncodingException(places.get(found) + ": " + e.getMessage());
      }
    }
  }

  /** A record whose components each have a link. */
  private record Group(
      List<UnaryOperator<Object>> accessors, List<Link> links, Function<Object[], Object> create)
      implements Link {
    @Override
    public void store(@Nullable Object value, Object[] outermost) {
      for (int i = 0; value != null && i < links.size(); i++) {
        links.get(i).store(accessors.get(i).apply(value), outermost);
      }
    }

    @Override
    public Object load(@Nullable Object outermost, String instance) {
      return create.apply(links.stream().map(link -> link.load(outermost, instance)).toArray());
    }
  }

  /** The component that has each place, by the place's path. */
  private final Map<String, String> holders = new HashMap<>();

  private final Place outermost;
  private final Map<String, String> renames;
  private final String key;
  final List<Place> used = new ArrayList<>();
  final Set<String> components = new HashSet<>();

  /**
   * Prepares to match one record.
   *
   * @param renames paths from the outermost place, by dotted paths of components
   * @param key the component that holds the object's name; empty if none does
   */
  Matcher(Place outermost, Map<String, String> renames, String key) {
    this.outermost = outermost;
    this.renames = renames;
    this.key = key;
  }

  /** Links a record's components to the parts of the outermost place. */
  Link record(Class<?> record) {
    return group(record, "", () -> List.of(outermost));
  }

  private Link group(Class<?> record, String prefix, Supplier<List<Place>> homes) {
    List<Link> links = new ArrayList<>();
    List<String> causes = new ArrayList<>();
    RecordComponent[] parts = record.getRecordComponents();
    for (RecordComponent part : parts) {
      try {
        links.add(component(part.getGenericType(), prefix, part.getName(), homes));
      } catch (MismatchException e) {
        e.causes()
            .forEach(c -> causes.add(record.getSimpleName() + "." + part.getName() + ": " + c));
      } catch (BadInputException e) {
        causes.add(record.getSimpleName() + "." + part.getName() + ": " + e.getMessage());
      }
    }
    if (!causes.isEmpty()) {
      throw new MismatchException(causes);
    }
    return new Group(
        Arrays.stream(parts).map(JavaTypes::accessor).toList(),
        links,
        JavaTypes.constructor(record));
  }

  private Link component(Type type, String prefix, String name, Supplier<List<Place>> homes) {
    String path = prefix + name;
    components.add(path);
    String renamed = renames.get(path);
    if (path.equals(key) && renamed == null) {
      return new InstanceName();
    }
    Supplier<List<Place>> places =
        () ->
            renamed != null
                ? outermost.resolve(renamed)
                : Place.anyOf(
                    homes.get().stream()
                        .<Supplier<List<Place>>>map(home -> () -> home.resolve(name))
                        .toList());
    Class<?> raw = JavaTypes.raw(type);
    if (raw.isRecord() && renames.keySet().stream().anyMatch(k -> k.startsWith(path + "."))) {
      return group(raw, path + ".", places);
    }
    return leaf(type, path, places.get());
  }

  /** Links one value to its places. */
  Link leaf(Type type, String path, List<Place> places) {
    for (Place place : places) {
      String other = holders.putIfAbsent(place.toString(), path);
      if (other != null) {
        throw new MismatchException(place + " is matched by '" + other + "' already");
      }
    }
    used.addAll(places);
    return new Leaf(places, places.stream().map(place -> converter(type, place.type())).toList());
  }

  private static Converter converter(Type java, WireType wire) {
    Class<?> raw = JavaTypes.raw(java);
    Optional<Converter> found = Optional.empty();
    if (raw == Optional.class) {
      Converter content = converter(JavaTypes.content(java), wire);
      return new Converter(
          value -> content.write(((Optional<?>) value).orElse(null)),
          value -> Optional.ofNullable(value).map(content::read));
    } else if (wire instanceof NumberType number) {
      found = Scalars.of(raw, number);
    } else if (wire instanceof ArrayType array) {
      found = array(java, array);
    } else if (wire instanceof CompositeType composite && raw.isRecord()) {
      Link link = new Matcher(new Place(composite), Map.of(), "").record(raw);
      return new Converter(
          value -> {
            Object[] parts = (Object[]) composite.zero();
            link.store(value, parts);
            return parts;
          },
          value -> link.load(value, ""));
    }
    return found.orElseThrow(
        () ->
            new MismatchException(
                "%s does not fit the data type %s; use %s"
                    .formatted(JavaTypes.name(java), wire, JavaRecords.suggestion(wire))));
  }

  private static Optional<Converter> array(Type java, ArrayType wire) {
    Class<?> raw = JavaTypes.raw(java);
    if (raw == String.class && Sequences.canHoldText(wire)) {
      return Optional.of(Sequences.text(wire));
    } else if (JavaTypes.isSequence(java)) {
      Converter element = converter(JavaTypes.content(java), wire.element());
      return Optional.of(Sequences.sequence(raw, wire, element));
    } else if (raw.isRecord() && raw.getRecordComponents().length == wire.fixedLength()) {
      List<Converter> components =
          Arrays.stream(raw.getRecordComponents())
              .map(component -> converter(component.getGenericType(), wire.element()))
              .toList();
      return Optional.of(Sequences.vector(raw, wire, components));
    }
    return Optional.empty();
  }
}
