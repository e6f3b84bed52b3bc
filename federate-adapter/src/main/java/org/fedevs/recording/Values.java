package org.fedevs.recording;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.fedevs.error.RunFailedException;
import org.fedevs.internal.json.Json;
import org.fedevs.internal.tree.InputNode;
import org.fedevs.internal.value.ByteSink;
import org.fedevs.internal.value.ByteSource;
import org.fedevs.internal.value.ValueCodecs;
import org.fedevs.value.Codec;

/**
 * Port values in a recording's lines. A value is plain JSON, under {@code value}, if it reads back
 * bit for bit. Any other is its bytes on the wire, under {@code bytes}.
 */
final class Values {
  private static final class Form {
    final Codec<Object> wire;
    final ObjectReader json;
    boolean legible = true;

    Form(Codec<Object> wire, Type type) {
      this.wire = wire;
      json = Json.MAPPER.readerFor(Json.MAPPER.constructType(type));
    }

    byte[] bytes(Object value) throws IOException {
      ByteSink sink = new ByteSink();
      wire.write(value, sink);
      return sink.toByteArray();
    }
  }

  private final ValueCodecs codecs;
  private final Map<Type, Form> forms = new HashMap<>();

  Values(ValueCodecs codecs) {
    this.codecs = codecs;
  }

  void write(InputNode input, Object value, ObjectNode line) {
    Form form = form(input);
    byte[] bytes = bytes(input, value);
    if (form.legible) {
      try {
        byte[] text = Json.MAPPER.writeValueAsBytes(value);
        JsonNode tree = Json.MAPPER.readTree(text);
        if (Arrays.equals(bytes, form.bytes(form.json.readValue(tree)))) {
          line.set("value", tree);
          return;
        }
      } catch (IOException | RuntimeException e) {
        form.legible = false; // Exceptions are slow, so this type is not tried again.
      }
    }
    line.put("bytes", bytes);
  }

  Object read(InputNode input, JsonNode line) throws IOException {
    if (line.hasNonNull("value")) {
      return form(input).json.readValue(line.get("value"));
    }
    byte[] bytes = line.path("bytes").binaryValue();
    Object value = bytes == null ? null : form(input).wire.read(new ByteSource(bytes));
    if (value == null) {
      throw new IOException("no value");
    }
    return value;
  }

  /** Equal for values that no model can tell apart. */
  byte[] bytes(InputNode input, Object value) {
    try {
      return form(input).bytes(value);
    } catch (IOException e) {
      throw new RunFailedException(
          "a value for " + input + " cannot be recorded: " + e.getMessage(), e);
    }
  }

  private Form form(InputNode input) {
    return forms.computeIfAbsent(input.type(), type -> new Form(codecs.wire(type), type));
  }
}
