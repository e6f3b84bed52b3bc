package org.fedevs.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fedevs.internal.io.Numbers;
import org.fedevs.source.ModelSource;
import org.fedevs.source.Parameter;

/**
 * What federates must agree on and cannot see in the model's structure: its name and parameters.
 */
final class Identity {
  private static final List<Class<?>> NUMBERS = List.of(int.class, double.class, Double.class);

  private Identity() {}

  /** Paths are left out, since one file lies in different places on different hosts. */
  static Map<String, String> of(ModelSource source, Map<String, String> settings) {
    Map<String, String> facts = new LinkedHashMap<>(Map.of("model name", source.name()));
    for (Parameter parameter : source.parameters()) {
      Optional.ofNullable(settings.get(parameter.name()))
          .or(parameter::defaultValue)
          .filter(text -> parameter.type() != Path.class)
          .map(text -> NUMBERS.contains(parameter.type()) ? spelled(text) : text)
          .ifPresent(text -> facts.put("parameter " + parameter.name(), text));
    }
    return facts;
  }

  /** One spelling for 1e3 and 1000. What is no number is refused when the model is built. */
  private static String spelled(String number) {
    try {
      return Numbers.format(Numbers.parseDouble(number));
    } catch (NumberFormatException e) {
      return number;
    }
  }
}
