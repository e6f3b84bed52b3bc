package org.fedevs.internal.value;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A declared type without variables or wildcards. An array's one argument is its component. */
record ValueType(Class<?> raw, List<ValueType> arguments) {
  static final ValueType OBJECT = new ValueType(Object.class, List.of());

  /** Deeper arguments are erased, or a record such as {@code A<T>(A<List<T>> a)} never ends. */
  private static final int DEEPEST = 6;

  static ValueType of(Type type) {
    return resolve(type, Map.of());
  }

  /** A type argument, or Object if the type is raw. */
  ValueType argument(int index) {
    return index < arguments.size() ? arguments.get(index) : OBJECT;
  }

  /** The type of one of this record's components. */
  ValueType typeOf(RecordComponent component) {
    Map<Type, ValueType> bindings = new HashMap<>();
    Type[] variables = raw.getTypeParameters();
    for (int i = 0; i < arguments.size(); i++) {
      bindings.put(variables[i], arguments.get(i));
    }
    return resolve(component.getGenericType(), bindings).cutAt(DEEPEST);
  }

  private ValueType cutAt(int depth) {
    if (depth <= 0 && !raw.isArray()) {
      return new ValueType(raw, List.of());
    }
    return new ValueType(raw, arguments.stream().map(type -> type.cutAt(depth - 1)).toList());
  }

  private static ValueType resolve(Type type, Map<Type, ValueType> bindings) {
    if (type instanceof Class<?> plain) {
      return plain.isArray()
          ? new ValueType(plain, List.of(of(plain.getComponentType())))
          : new ValueType(plain, List.of());
    }
    if (type instanceof ParameterizedType generic) {
      List<ValueType> arguments = new ArrayList<>();
      for (Type argument : generic.getActualTypeArguments()) {
        arguments.add(resolve(argument, bindings));
      }
      return new ValueType((Class<?>) generic.getRawType(), arguments);
    }
    if (type instanceof GenericArrayType array) {
      ValueType component = resolve(array.getGenericComponentType(), bindings);
      return new ValueType(component.raw.arrayType(), List.of(component));
    }
    if (type instanceof WildcardType wildcard) {
      return resolve(wildcard.getUpperBounds()[0], bindings);
    }
    ValueType bound = bindings.get(type);
    if (bound != null) {
      return bound;
    }
    Type limit = ((TypeVariable<?>) type).getBounds()[0];
    return resolve(limit instanceof ParameterizedType p ? p.getRawType() : limit, bindings);
  }
}
