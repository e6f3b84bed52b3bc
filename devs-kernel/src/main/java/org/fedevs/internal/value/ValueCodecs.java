package org.fedevs.internal.value;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fedevs.value.Codec;

/**
 * The codecs of a model's port types. This class and its codecs are thread-safe. The codecs take
 * and give null too, and report every failure as an {@link IOException}.
 */
public final class ValueCodecs {
  private final Forms wire;
  private final Forms canonical;

  /** Codecs that prefer the given ones to the built-in forms. */
  public ValueCodecs(Map<Class<?>, Codec<?>> custom) {
    this(custom, List.of());
  }

  /**
   * As above, with the loaders of the model's classes. They are needed to decode a record that no
   * declared type mentions, on a port of type Object for instance.
   */
  public ValueCodecs(Map<Class<?>, Codec<?>> custom, Collection<ClassLoader> loaders) {
    this.wire = new Forms(false, custom, loaders);
    this.canonical = new Forms(true, custom, loaders);
    wire.remember(ValueCodecs.class);
  }

  /** The form between federates: what is read iterates and digests as what was written. */
  public Codec<Object> wire(Type type) {
    return new Checked(wire.of(ValueType.of(type)), type, true);
  }

  /** The form for digests, write only: equal values give equal bytes. */
  public Codec<Object> canonical(Type type) {
    return new Checked(canonical.of(ValueType.of(type)), type, false);
  }

  /**
   * Why values of this type cannot be encoded; empty if they can. What stands behind an open
   * interface is only known when it is sent.
   */
  public List<String> problems(Type type) {
    List<String> problems = new ArrayList<>();
    check(ValueType.of(type), "", new HashSet<>(), problems);
    return problems;
  }

  private void check(ValueType type, String place, Set<ValueType> seen, List<String> problems) {
    if (!seen.add(type)) {
      return;
    }
    Class<?> raw = type.raw();
    switch (wire.kindOf(raw)) {
      case CUSTOM, SCALAR, ENUM -> {}
      case UNSUPPORTED -> problems.add(place + Forms.needsCodec(raw));
      case ARRAY, OPTIONAL, CONTAINER ->
          type.arguments().forEach(argument -> check(argument, place, seen, problems));
      case RECORD -> {
        for (RecordComponent component : raw.getRecordComponents()) {
          String inside = "in " + raw.getSimpleName() + "." + component.getName() + ", ";
          check(type.typeOf(component), inside, seen, problems);
        }
      }
      case TAGGED -> {
        if (raw.isSealed()) {
          for (Class<?> permitted : raw.getPermittedSubclasses()) {
            check(ValueType.of(permitted), place, seen, problems);
          }
        }
      }
    }
  }

  private record Checked(Form form, Type type, boolean readable) implements Codec<Object> {
    @Override
    public void write(Object value, DataOutput out) throws IOException {
      try {
        form.write(value, out);
      } catch (RuntimeException | StackOverflowError e) {
        throw failure("write", e);
      }
    }

    @Override
    @SuppressWarnings("NullAway") // A null that was written comes back.
    public Object read(DataInput in) throws IOException {
      if (!readable) {
        throw new UnsupportedOperationException("the canonical form is write only");
      }
      try {
        return form.read(in);
      } catch (RuntimeException | StackOverflowError e) {
        throw failure("read", e);
      }
    }

    private IOException failure(String verb, Throwable cause) {
      String why =
          cause instanceof StackOverflowError
              ? "it contains itself or is nested too deeply"
              : cause.toString();
      return new IOException("cannot " + verb + " a " + type.getTypeName() + ": " + why, cause);
    }
  }
}
