package org.fedevs.internal.value;

import static java.lang.invoke.MethodType.methodType;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A record as its components in order. One method handle writes them all and one reads them all, so
 * primitives are never boxed. The handles are made on first use, which lets a record hold itself.
 */
final class RecordForm extends Form.OrNull {
  private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();

  private final ValueType type;
  private final Forms forms;
  // Handles are immutable, so threads that race to make one do no harm.
  private @Nullable MethodHandle writer;
  private @Nullable MethodHandle reader;

  RecordForm(ValueType type, Forms forms) {
    this.type = type;
    this.forms = forms;
  }

  @Override
  void writePresent(Object value, DataOutput out) throws IOException {
    try {
      MethodHandle handle = writer;
      if (handle == null) {
        handle = makeWriter();
        writer = handle;
      }
      handle.invokeExact(out, value);
    } catch (IOException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new IOException("cannot write a " + type.raw().getName() + ": " + e, e);
    }
  }

  @Override
  Object readPresent(DataInput in) throws IOException {
    try {
      MethodHandle handle = reader;
      if (handle == null) {
        handle = makeReader();
        reader = handle;
      }
      return (Object) handle.invokeExact(in);
    } catch (IOException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new IOException("cannot make a " + type.raw().getName() + ": " + e, e);
    }
  }

  private MethodHandle makeWriter() throws ReflectiveOperationException {
    MethodHandle all = MethodHandles.empty(methodType(void.class, DataOutput.class, Object.class));
    RecordComponent[] components = type.raw().getRecordComponents();
    for (int i = components.length - 1; i >= 0; i--) {
      // The field, not the accessor, which may copy or convert.
      Field field = type.raw().getDeclaredField(components[i].getName());
      field.setAccessible(true);
      MethodHandle put = writerOf(components[i]);
      MethodHandle get =
          LOOKUP
              .unreflectGetter(field)
              .asType(methodType(put.type().parameterType(1), Object.class));
      all = MethodHandles.foldArguments(all, MethodHandles.filterArguments(put, 1, get));
    }
    return all;
  }

  private MethodHandle writerOf(RecordComponent component) throws ReflectiveOperationException {
    Class<?> raw = component.getType();
    if (raw.isPrimitive()) {
      boolean narrow = raw == byte.class || raw == short.class || raw == char.class;
      return LOOKUP.findVirtual(
          DataOutput.class, "write" + title(raw), methodType(void.class, narrow ? int.class : raw));
    }
    MethodHandle write =
        LOOKUP
            .findVirtual(
                Form.class, "write", methodType(void.class, Object.class, DataOutput.class))
            .bindTo(forms.of(type.typeOf(component)));
    return MethodHandles.permuteArguments(
        write, methodType(void.class, DataOutput.class, Object.class), 1, 0);
  }

  private MethodHandle makeReader() throws ReflectiveOperationException {
    RecordComponent[] components = type.raw().getRecordComponents();
    Constructor<?> canonical =
        type.raw()
            .getDeclaredConstructor(
                Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
    canonical.setAccessible(true);
    MethodHandle[] readers = new MethodHandle[components.length];
    for (int i = 0; i < readers.length; i++) {
      readers[i] = readerOf(components[i]);
    }
    MethodHandle make =
        MethodHandles.filterArguments(
            LOOKUP.unreflectConstructor(canonical).asFixedArity(), 0, readers);
    return MethodHandles.permuteArguments(
            make, methodType(type.raw(), DataInput.class), new int[readers.length])
        .asType(methodType(Object.class, DataInput.class));
  }

  private MethodHandle readerOf(RecordComponent component) throws ReflectiveOperationException {
    Class<?> raw = component.getType();
    if (raw.isPrimitive()) {
      return LOOKUP.findVirtual(DataInput.class, "read" + title(raw), methodType(raw));
    }
    return LOOKUP
        .findVirtual(Form.class, "read", methodType(Object.class, DataInput.class))
        .bindTo(forms.of(type.typeOf(component)))
        .asType(methodType(raw, DataInput.class));
  }

  private static String title(Class<?> primitive) {
    String name = primitive.getName();
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }
}
