package org.fedevs.cosim.internal.mapping;

import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.fedevs.cosim.internal.encoding.EncodingException;

/** Reflection on the types that ports carry. */
final class JavaTypes {
  private JavaTypes() {}

  /** The class of a type's values, boxed; Object for a type variable. */
  static Class<?> raw(Type type) {
    if (type instanceof Class<?> plain) {
      return MethodType.methodType(plain).wrap().returnType();
    } else if (type instanceof WildcardType wildcard) {
      return raw(wildcard.getUpperBounds()[0]);
    }
    return type instanceof ParameterizedType generic ? raw(generic.getRawType()) : Object.class;
  }

  static boolean isSequence(Type type) {
    return raw(type).isArray() || raw(type) == List.class;
  }

  /** What an array, a list or an optional holds. */
  static Type content(Type type) {
    if (type instanceof ParameterizedType generic) {
      return generic.getActualTypeArguments()[0];
    }
    return raw(type).isArray() ? raw(type).getComponentType() : Object.class;
  }

  /** The name as source code has it, without packages. */
  static String name(Type type) {
    return type.getTypeName().replaceAll("[\\p{L}\\p{N}_]+[.$]", "");
  }

  static UnaryOperator<Object> accessor(RecordComponent component) {
    Method method = component.getAccessor();
    method.setAccessible(true);
    return record -> call(() -> method.invoke(record));
  }

  static Function<Object[], Object> constructor(Class<?> record) {
    Class<?>[] types =
        Arrays.stream(record.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    try {
      Constructor<?> canonical = record.getDeclaredConstructor(types);
      canonical.setAccessible(true);
      return values -> call(() -> canonical.newInstance(values));
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("a record has no canonical constructor", e);
    }
  }

  private interface Call {
    Object run() throws ReflectiveOperationException;
  }

  private static Object call(Call call) {
    try {
      return call.run();
    } catch (InvocationTargetException e) {
      throw new EncodingException("the record refused the value: " + e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
