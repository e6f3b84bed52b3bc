package org.fedevs.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fedevs.internal.io.Numbers;
import org.jspecify.annotations.Nullable;

/** Prints maps, lists and scalars as JSON, with the same digits on every JDK. */
final class Json {
  static final int FORMAT_VERSION = 1;

  private Json() {}

  /** An object with the format's version as its first key. */
  static String document(Map<String, ?> fields) {
    Map<String, Object> versioned = new LinkedHashMap<>(Map.of("formatVersion", FORMAT_VERSION));
    versioned.putAll(fields);
    return of(versioned);
  }

  /** JSON has no NaN or infinity, so those become null. */
  static String of(Map<String, ?> object) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      Separators separators =
          Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
      write(object, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(entry.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof Iterable<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof Double number) {
      // With its point, a key has one type in every reader, whatever its value.
      String digits = Numbers.format(number).replaceFirst("^-?[0-9]+$", "$0.0");
      json.writeRawValue(Double.isFinite(number) ? digits : "null");
    } else {
      json.writeObject(value);
    }
  }
}
