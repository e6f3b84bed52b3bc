package org.fedevs.rti.hla;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.net.URL;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fedevs.error.BadInputException;
import org.fedevs.error.Problem;
import org.fedevs.rti.RtiException;
import org.jspecify.annotations.Nullable;

/**
 * The standard API as one class loader has it. Linking checks every service and callback, so that a
 * jar with another API is refused at once and not in the middle of a run. Immutable.
 */
final class Api {
  static final String PACKAGE = "hla.rti1516e.";

  private static final Pattern SIGNATURE = Pattern.compile("(\\S+) (?:(\\S+)\\.)?(\\w+)\\((.*)\\)");
  private static final Map<String, Class<?>> JAVA_TYPES =
      Map.of(
          "void", void.class,
          "boolean", boolean.class,
          "int", int.class,
          "double", double.class,
          "byte[]", byte[].class,
          "String", String.class,
          "URL[]", URL[].class);

  private final ClassLoader loader;
  private final Map<Service, MethodHandle> services = new EnumMap<>(Service.class);
  private final Map<Method, Callback> callbacks = new HashMap<>();

  Api(ClassLoader loader) {
    this.loader = loader;
    List<Problem> problems = new ArrayList<>();
    for (Service service : Service.values()) {
      try {
        services.put(service, spread(find(service.signature)));
      } catch (ReflectiveOperationException | LinkageError e) {
        problems.add(lacks(service.signature));
      }
    }
    for (Callback callback : Callback.values()) {
      for (String signature : callback.signatures) {
        try {
          callbacks.put(find(signature), callback);
        } catch (ReflectiveOperationException | LinkageError e) {
          problems.add(lacks(signature));
        }
      }
    }
    if (!problems.isEmpty()) {
      throw new BadInputException(problems);
    }
  }

  /** Calls a service for its effect. */
  void run(Service service, Object target, Object... arguments) {
    invoke(service, target, arguments);
  }

  /** Calls a service for its result. */
  Object get(Service service, Object target, Object... arguments) {
    Object result = invoke(service, target, arguments);
    if (result == null) {
      throw new RtiException(
          RtiException.Kind.FAILED, "the RTI gave no result for " + service.signature);
    }
    return result;
  }

  /** What a method of the federate ambassador stands for, or null if the binding ignores it. */
  @Nullable Callback callback(Method method) {
    return callbacks.get(method);
  }

  Class<?> type(String name) {
    try {
      return resolve(name);
    } catch (ClassNotFoundException e) {
      throw new BadInputException(lacks(name), e);
    }
  }

  Object constant(String enumeration, String name) {
    try {
      return type(enumeration).getField(name).get(null);
    } catch (ReflectiveOperationException e) {
      throw new BadInputException(lacks(enumeration + "." + name), e);
    }
  }

  private @Nullable Object invoke(Service service, Object target, Object[] arguments) {
    MethodHandle handle = Objects.requireNonNull(services.get(service));
    try {
      return (Object) handle.invokeExact(target, arguments);
    } catch (VirtualMachineError e) {
      throw e;
    } catch (Throwable e) {
      throw Refusals.translate(e);
    }
  }

  private Method find(String signature) throws ReflectiveOperationException {
    Matcher parts = SIGNATURE.matcher(signature);
    if (!parts.matches()) {
      throw new IllegalArgumentException(signature);
    }
    List<Class<?>> parameters = new ArrayList<>();
    for (String name : parts.group(4).split(", ", -1)) {
      if (!name.isEmpty()) {
        parameters.add(resolve(name));
      }
    }
    Class<?> owner = resolve(Objects.requireNonNullElse(parts.group(2), "RTIambassador"));
    Method method = owner.getMethod(parts.group(3), parameters.toArray(Class<?>[]::new));
    if (method.getReturnType() != resolve(parts.group(1))) {
      throw new NoSuchMethodException(signature);
    }
    return method;
  }

  private Class<?> resolve(String name) throws ClassNotFoundException {
    Class<?> type = JAVA_TYPES.get(name);
    return type != null ? type : Class.forName(PACKAGE + name, false, loader);
  }

  private static MethodHandle spread(Method method) throws IllegalAccessException {
    int parameters = method.getParameterCount();
    return MethodHandles.publicLookup()
        .unreflect(method)
        .asType(MethodType.genericMethodType(parameters + 1))
        .asSpreader(Object[].class, parameters);
  }

  private static Problem lacks(String signature) {
    return new Problem(
        "", "the RTI's hla.rti1516e API is not the standard's: it lacks " + signature);
  }
}
