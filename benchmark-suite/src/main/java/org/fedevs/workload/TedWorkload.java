package org.fedevs.workload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fedevs.model.Coupled;
import org.fedevs.source.ModelSource;
import org.fedevs.ted.Ted;
import org.jspecify.annotations.Nullable;

/**
 * A workload whose model is a TeD resource. It is compiled on first use, so listing it costs
 * nothing.
 */
final class TedWorkload {
  private final String resource;
  private @Nullable ModelSource compiled;

  TedWorkload(String resource) {
    this.resource = resource;
  }

  /** Builds the model, with each of the root's constants set to the parameter of its name. */
  Coupled create(Record parameters) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (RecordComponent parameter : parameters.getClass().getRecordComponents()) {
      try {
        settings.put(parameter.getName(), parameter.getAccessor().invoke(parameters).toString());
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("cannot read " + parameter, e);
      }
    }
    return compiled().create(settings);
  }

  private synchronized ModelSource compiled() {
    if (compiled == null) {
      try (InputStream source = requireNonNull(TedWorkload.class.getResourceAsStream(resource))) {
        compiled =
            Ted.compile(
                resource,
                new String(source.readAllBytes(), UTF_8),
                TedWorkload.class.getClassLoader());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return compiled;
  }
}
