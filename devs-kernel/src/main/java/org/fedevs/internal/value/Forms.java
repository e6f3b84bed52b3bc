package org.fedevs.internal.value;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import org.fedevs.value.Codec;
import org.jspecify.annotations.Nullable;

/** Chooses and keeps the form of each declared type, either wire or canonical. Thread-safe. */
final class Forms {
  /** How a declared type becomes bytes. */
  enum Kind {
    CUSTOM,
    SCALAR,
    ENUM,
    RECORD,
    ARRAY,
    OPTIONAL,
    CONTAINER,
    TAGGED,
    UNSUPPORTED
  }

  private final boolean canonical;
  private final Map<Class<?>, Codec<?>> custom;
  private final List<Class<?>> coded;
  private final Set<ClassLoader> loaders;
  private final Map<ValueType, Form> made = new ConcurrentHashMap<>();

  Forms(boolean canonical, Map<Class<?>, Codec<?>> custom, Collection<ClassLoader> loaders) {
    this.canonical = canonical;
    this.custom = Map.copyOf(custom);
    this.coded = custom.keySet().stream().sorted(Comparator.comparing(Class::getName)).toList();
    this.loaders = new CopyOnWriteArraySet<>(loaders);
    coded.forEach(this::remember);
  }

  static String needsCodec(Class<?> type) {
    return type.getTypeName()
        + " is not a primitive, string, enum, record, list, set or map; make it a record, or give"
        + " the model a codec for it with codec(...)";
  }

  boolean canonical() {
    return canonical;
  }

  Form of(ValueType type) {
    Form form = made.get(type);
    if (form == null) {
      remember(type.raw());
      form = make(type);
      made.put(type, form);
    }
    return form;
  }

  Kind kindOf(Class<?> type) {
    if (custom.containsKey(type)) {
      return Kind.CUSTOM;
    } else if (Scalar.of(type) != null) {
      return Kind.SCALAR;
    } else if (type.isEnum()) {
      return Kind.ENUM;
    } else if (type.isRecord()) {
      return Kind.RECORD;
    } else if (type.isArray()) {
      return Kind.ARRAY;
    } else if (type == Optional.class) {
      return Kind.OPTIONAL;
    } else if (ContainerForm.serves(type)) {
      return Kind.CONTAINER;
    } else if (codedSupertype(type) != null) {
      return Kind.CUSTOM;
    }
    boolean open =
        type.isInterface()
            || List.of(Object.class, Number.class, Record.class, Enum.class, Void.class)
                .contains(type)
            || (type.isSealed() && Modifier.isAbstract(type.getModifiers()))
            || coded.stream().anyMatch(type::isAssignableFrom);
    return open ? Kind.TAGGED : Kind.UNSUPPORTED;
  }

  private Form make(ValueType type) {
    Class<?> raw = type.raw();
    return switch (kindOf(raw)) {
      case CUSTOM -> SimpleForms.custom(raw, requireNonNull(custom.get(codedSupertype(raw))));
      case SCALAR -> SimpleForms.scalar(requireNonNull(Scalar.of(raw)));
      case ENUM -> SimpleForms.constants(raw);
      case RECORD -> new RecordForm(type, this);
      case ARRAY -> SimpleForms.array(raw.getComponentType(), of(type.argument(0)));
      case OPTIONAL -> SimpleForms.optional(of(type.argument(0)));
      case CONTAINER -> new ContainerForm(type, this);
      case TAGGED -> new TaggedForm(raw, this);
      case UNSUPPORTED -> SimpleForms.unsupported(raw);
    };
  }

  boolean hasCodec(Object value) {
    return codedSupertype(value.getClass()) != null;
  }

  /** The most specific type with a custom codec that covers this one. */
  @Nullable Class<?> codedSupertype(Class<?> type) {
    Class<?> best = null;
    for (Class<?> candidate : coded) {
      if (candidate.isAssignableFrom(type) && (best == null || best.isAssignableFrom(candidate))) {
        best = candidate;
      }
    }
    return best;
  }

  /** Lets {@link #find} search where this class came from. */
  void remember(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    if (loader != null) {
      loaders.add(loader);
    }
  }

  Class<?> find(String name) throws IOException {
    Throwable missing = null;
    for (ClassLoader loader : loaders) {
      try {
        return Class.forName(name, false, loader);
      } catch (ClassNotFoundException | LinkageError e) {
        missing = e;
      }
    }
    throw new IOException("the class " + name + " is not on this federate's class path", missing);
  }
}
