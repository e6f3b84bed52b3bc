package org.fedevs.internal.value;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A value of an interface, an abstract class or Object, after a tag that says what it really is: a
 * number for built-in and permitted types, otherwise the class's name. A name from a peer is looked
 * up without initialising the class, and only a type that could have been sent is ever made.
 */
final class TaggedForm implements Form {
  private static final int NULL = 0;
  private static final int NAMED = 1;
  private static final int FIRST_NUMBERED = 2;

  private final Class<?> declared;
  private final Forms forms;
  private final List<Class<?>> numbered = new ArrayList<>();
  private final @Nullable Form[] numberedForms;
  private final Map<Class<?>, Variant> byClass = new ConcurrentHashMap<>();
  private final Map<String, Form> byName = new ConcurrentHashMap<>();

  @SuppressWarnings("ArrayRecordComponent") // Private and never compared.
  private record Variant(byte[] tag, Form form) {}

  TaggedForm(Class<?> declared, Forms forms) {
    this.declared = declared;
    this.forms = forms;
    addPermitted(declared);
    for (Scalar scalar : Scalar.values()) {
      numbered.add(scalar.boxed);
    }
    numbered.addAll(List.of(Collection.class, Map.class, Optional.class));
    this.numberedForms = new Form[numbered.size()];
  }

  private void addPermitted(Class<?> type) {
    if (type.isSealed() && !type.isEnum()) {
      Class<?>[] permitted = type.getPermittedSubclasses();
      Arrays.sort(permitted, Comparator.comparing(Class::getName));
      for (Class<?> subtype : permitted) {
        if (subtype.isRecord() || subtype.isEnum()) {
          numbered.add(subtype);
        }
        addPermitted(subtype);
      }
    }
  }

  @Override
  public void write(@Nullable Object value, DataOutput out) throws IOException {
    if (value == null) {
      out.writeByte(NULL);
      return;
    }
    Variant variant = byClass.get(value.getClass());
    if (variant == null) {
      variant = variantOf(value);
      byClass.put(value.getClass(), variant);
    }
    out.write(variant.tag);
    variant.form.write(value, out);
  }

  private Variant variantOf(Object value) throws IOException {
    Class<?> type = sentAs(value);
    ByteSink tag = new ByteSink();
    int number = numbered.indexOf(type);
    if (number >= 0) {
      Compact.writeNumber((long) FIRST_NUMBERED + number, tag);
    } else {
      tag.writeByte(NAMED);
      Compact.writeString(type.getName(), tag);
      forms.remember(type);
    }
    return new Variant(tag.toByteArray(), forms.of(ValueType.of(type)));
  }

  private Class<?> sentAs(Object value) throws IOException {
    Class<?> actual = value instanceof Enum<?> e ? e.getDeclaringClass() : value.getClass();
    Class<?> coded = forms.codedSupertype(actual);
    if (coded != null && declared.isAssignableFrom(coded)) {
      return coded;
    }
    if (coded != null
        || actual.isRecord()
        || actual.isEnum()
        || actual.isArray()
        || numbered.contains(actual)) {
      return actual;
    }
    // A container arrives as a standard one, which must still be of the declared type.
    if (value instanceof Collection && declared.isAssignableFrom(ArrayList.class)) {
      return Collection.class;
    }
    if (value instanceof Map && declared.isAssignableFrom(ConcurrentHashMap.class)) {
      return Map.class;
    }
    throw new IOException(Forms.needsCodec(actual));
  }

  @Override
  public @Nullable Object read(DataInput in) throws IOException {
    int tag = Compact.readBelow(FIRST_NUMBERED + numbered.size(), in);
    if (tag == NULL) {
      return null;
    }
    Form form = tag == NAMED ? named(Compact.readString(in)) : numbered(tag - FIRST_NUMBERED);
    return declared.cast(form.read(in));
  }

  private Form numbered(int number) {
    Form form = numberedForms[number];
    if (form == null) {
      form = forms.of(ValueType.of(numbered.get(number)));
      numberedForms[number] = form;
    }
    return form;
  }

  private Form named(String name) throws IOException {
    Form form = byName.get(name);
    if (form == null) {
      Class<?> type = forms.find(name);
      boolean sendable =
          type.isRecord() || type.isEnum() || type.isArray() || forms.codedSupertype(type) != null;
      if (!sendable || !declared.isAssignableFrom(type)) {
        throw new IOException("a " + name + " is not allowed as a " + declared.getName());
      }
      form = forms.of(ValueType.of(type));
      byName.put(name, form);
    }
    return form;
  }
}
