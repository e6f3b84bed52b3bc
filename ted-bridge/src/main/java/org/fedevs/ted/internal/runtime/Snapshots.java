package org.fedevs.ted.internal.runtime;

import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Copies the collections in events and constants, so that a later change by their maker reaches
 * nobody else. Copies keep the order of iteration, which {@code Set.copyOf} would shuffle.
 */
public final class Snapshots {
  private Snapshots() {}

  /** A read-only deep copy. */
  public static <E> @Nullable List<E> $readOnly(@Nullable List<E> list) {
    if (list == null || list.isEmpty()) {
      return list == null ? null : List.of();
    }
    return Collections.unmodifiableList(fill(new ArrayList<>(list.size()), list));
  }

  /** A read-only deep copy. */
  public static <E> @Nullable Set<E> $readOnly(@Nullable Set<E> set) {
    return set == null ? null : Collections.unmodifiableSet(fill(new LinkedHashSet<>(), set));
  }

  /** A read-only deep copy. */
  public static <K, V> @Nullable Map<K, V> $readOnly(@Nullable Map<K, V> map) {
    return map == null ? null : Collections.unmodifiableMap(fill(new LinkedHashMap<>(), map));
  }

  /** A deep copy of an array or a collection, which fits wherever the original does. */
  @SuppressWarnings("unchecked") // Each copy is of the original's class or public interface.
  public static <T> T $copy(T value) {
    if (value instanceof Collection<?> elements) {
      return (T) copyCollection((Collection<Object>) elements);
    } else if (value instanceof TreeMap<?, ?> map) {
      TreeMap<Object, Object> sorted = (TreeMap<Object, Object>) map;
      return (T) fill(new TreeMap<>(sorted.comparator()), sorted);
    } else if (value instanceof HashMap<?, ?> map) {
      return (T) fill(new LinkedHashMap<>(), (Map<Object, Object>) map);
    } else if (value != null && value.getClass().isArray()) {
      int length = Array.getLength(value);
      Object array = Array.newInstance(value.getClass().getComponentType(), length);
      System.arraycopy(value, 0, array, 0, length);
      if (array instanceof Object[] elements) {
        Arrays.setAll(elements, index -> $copy(elements[index]));
      }
      return (T) array;
    }
    return value;
  }

  private static Collection<Object> copyCollection(Collection<Object> elements) {
    if (elements instanceof ArrayList) {
      return fill(new ArrayList<>(elements.size()), elements);
    } else if (elements instanceof ArrayDeque) {
      return fill(new ArrayDeque<>(), elements);
    } else if (elements instanceof HashSet) {
      return fill(new LinkedHashSet<>(), elements);
    } else if (elements instanceof TreeSet<Object> sorted) {
      return fill(new TreeSet<>(sorted.comparator()), elements);
    }
    return elements;
  }

  private static <E, C extends Collection<E>> C fill(C target, Collection<E> source) {
    for (E element : source) {
      target.add($copy(element));
    }
    return target;
  }

  private static <K, V, M extends Map<K, V>> M fill(M target, Map<K, V> source) {
    source.forEach((key, value) -> target.put(key, $copy(value)));
    return target;
  }
}
