package org.fedevs.internal.value;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A collection or a map: its kind, its order if it is sorted, then its entries. The wire form keeps
 * the order of iteration; the canonical form sorts the entries of sets and maps by their bytes.
 */
final class ContainerForm extends Form.OrNull {
  private static final int LIST = 0;
  private static final int LINKED = 1;
  private static final int DEQUE = 2;
  private static final int HASHED = 3;
  private static final int SORTED = 4;
  private static final List<Class<?>> DECODED =
      List.of(
          ArrayList.class,
          LinkedList.class,
          ArrayDeque.class,
          LinkedHashSet.class,
          TreeSet.class,
          EnumSet.class,
          LinkedHashMap.class,
          TreeMap.class,
          EnumMap.class);
  private static final List<@Nullable Comparator<?>> ORDERS =
      Arrays.<@Nullable Comparator<?>>asList(
          null,
          Comparator.<String>naturalOrder(),
          Comparator.<String>reverseOrder(),
          String.CASE_INSENSITIVE_ORDER);

  private final ValueType type;
  private final Forms forms;
  private final Form keys;
  private final @Nullable Form values;

  ContainerForm(ValueType type, Forms forms) {
    this.type = type;
    this.forms = forms;
    this.keys = forms.of(type.argument(0));
    this.values = Map.class.isAssignableFrom(type.raw()) ? forms.of(type.argument(1)) : null;
  }

  /** Whether decoding can give a container of this declared type. */
  static boolean serves(Class<?> type) {
    return (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type))
        && DECODED.stream().anyMatch(type::isAssignableFrom);
  }

  @Override
  void writePresent(Object container, DataOutput out) throws IOException {
    Collection<?> entries =
        values == null ? (Collection<?>) container : ((Map<?, ?>) container).entrySet();
    boolean keyed = entries instanceof Set;
    if (forms.canonical()) {
      out.writeBoolean(keyed);
    } else {
      writeKind(container, keyed, out);
    }
    Compact.writeNumber(entries.size(), out);
    if (keyed && forms.canonical()) {
      writeSorted(entries, out);
    } else {
      for (Object entry : entries) {
        writeEntry(entry, out);
      }
    }
  }

  private void writeKind(Object container, boolean keyed, DataOutput out) throws IOException {
    if (container instanceof SortedSet<?> set) {
      writeOrder(set.comparator(), out);
    } else if (container instanceof SortedMap<?, ?> map) {
      writeOrder(map.comparator(), out);
    } else if (keyed) {
      out.writeByte(HASHED);
    } else if (container instanceof Deque) {
      out.writeByte(container instanceof List ? LINKED : DEQUE);
    } else if (container instanceof Queue) {
      throw new IOException(Forms.needsCodec(container.getClass()));
    } else {
      out.writeByte(LIST);
    }
  }

  private void writeOrder(@Nullable Comparator<?> order, DataOutput out) throws IOException {
    int known = ORDERS.indexOf(order);
    if (order == null || known >= 0) {
      out.writeByte(SORTED);
      out.writeByte(known);
    } else if (order instanceof Enum || order instanceof Record || forms.hasCodec(order)) {
      out.writeByte(SORTED);
      out.writeByte(ORDERS.size());
      forms.of(ValueType.of(Comparator.class)).write(order, out);
    } else if (type.raw().isAssignableFrom(LinkedHashSet.class)
        || type.raw().isAssignableFrom(LinkedHashMap.class)) {
      out.writeByte(HASHED);
    } else {
      throw new IOException(
          "the comparator of a "
              + type.raw().getSimpleName()
              + " cannot cross federates; use the natural order, or an enum or a record as the"
              + " comparator");
    }
  }

  private void writeSorted(Collection<?> entries, DataOutput out) throws IOException {
    List<byte[]> encoded = new ArrayList<>(entries.size());
    ByteSink sink = new ByteSink();
    for (Object entry : entries) {
      sink.reset();
      writeEntry(entry, sink);
      encoded.add(sink.toByteArray());
    }
    encoded.sort(Arrays::compareUnsigned);
    for (byte[] entry : encoded) {
      out.write(entry);
    }
  }

  private void writeEntry(@Nullable Object entry, DataOutput out) throws IOException {
    if (values != null && entry instanceof Map.Entry<?, ?> pair) {
      keys.write(pair.getKey(), out);
      values.write(pair.getValue(), out);
    } else {
      keys.write(entry, out);
    }
  }

  @Override
  Object readPresent(DataInput in) throws IOException {
    int kind = Compact.readBelow(SORTED + 1, in);
    Comparator<@Nullable Object> order = kind == SORTED ? readOrder(in) : null;
    int size = Compact.readLength(in);
    if (values == null) {
      Collection<@Nullable Object> collection = newCollection(kind, order, size);
      for (int i = 0; i < size; i++) {
        collection.add(keys.read(in));
      }
      return type.raw().cast(collection);
    }
    Map<@Nullable Object, @Nullable Object> map = newMap(kind, order);
    for (int i = 0; i < size; i++) {
      map.put(keys.read(in), values.read(in));
    }
    return type.raw().cast(map);
  }

  @SuppressWarnings("unchecked") // It ordered these same keys at the sender.
  private @Nullable Comparator<@Nullable Object> readOrder(DataInput in) throws IOException {
    int known = Compact.readBelow(ORDERS.size() + 1, in);
    Object order =
        known < ORDERS.size()
            ? ORDERS.get(known)
            : forms.of(ValueType.of(Comparator.class)).read(in);
    return (Comparator<@Nullable Object>) order;
  }

  // An enum container's key type is known only at run time; a linked list arrives as one.
  @SuppressWarnings({"unchecked", "JdkObsolete"})
  private Collection<@Nullable Object> newCollection(
      int kind, @Nullable Comparator<@Nullable Object> order, int size) {
    if (type.raw() == EnumSet.class) {
      return (Collection<@Nullable Object>) (Collection<?>) EnumSet.noneOf(enumKeys());
    }
    return switch (kind) {
      case LIST -> new ArrayList<>(Math.min(size, Compact.TRUSTED_LENGTH));
      case LINKED -> new LinkedList<>();
      case DEQUE -> new ArrayDeque<>();
      case HASHED -> new LinkedHashSet<>();
      default -> new TreeSet<>(order);
    };
  }

  @SuppressWarnings("unchecked")
  private Map<@Nullable Object, @Nullable Object> newMap(
      int kind, @Nullable Comparator<@Nullable Object> order) {
    if (type.raw() == EnumMap.class) {
      return (Map<@Nullable Object, @Nullable Object>) (Map<?, ?>) new EnumMap<>(enumKeys());
    }
    return kind == SORTED ? new TreeMap<>(order) : new LinkedHashMap<>();
  }

  @SuppressWarnings("unchecked") // Any enum will do to satisfy the compiler.
  private Class<Scalar> enumKeys() {
    return (Class<Scalar>) type.argument(0).raw();
  }
}
