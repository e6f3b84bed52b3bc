package org.fedevs.legacy.internal.child;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.fedevs.value.TypeToken;

/**
 * A child process as the federation file declares it.
 *
 * @param step empty for an event-driven child
 * @param lookahead the least time from an event to the arrival of what it sends
 * @param timeout the wall-clock seconds allowed for each answer
 */
record Program(
    List<String> command,
    Path directory,
    Map<String, String> environment,
    Map<String, TypeToken<Object>> inputs,
    Map<String, TypeToken<Object>> outputs,
    List<String> results,
    OptionalDouble step,
    double lookahead,
    double timeout) {
  TypeToken<Object> inputType(String port) {
    return Objects.requireNonNull(inputs.get(port));
  }

  TypeToken<Object> outputType(String port) {
    return Objects.requireNonNull(outputs.get(port));
  }
}
