package org.fedevs.internal.compile;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.fedevs.error.BadInputException;

/**
 * What compiling gave.
 *
 * @param errors empty on success; warnings are left out
 * @param topLevelClasses binary names from the given sources, in order of declaration
 * @param loader defines the compiled classes, and serves their class files as resources
 */
public record Compilation(
    List<CompileError> errors, List<String> topLevelClasses, ClassLoader loader) {
  /**
   * This compilation, if it succeeded.
   *
   * @throws BadInputException with every error
   */
  public Compilation orThrow() {
    if (!errors.isEmpty()) {
      throw new BadInputException(errors.stream().map(CompileError::problem).toList());
    }
    return this;
  }

  /** This compilation with other class files, which are given and returned by binary name. */
  public Compilation rewritten(UnaryOperator<Map<String, byte[]>> rewrite) {
    return new Compilation(errors, topLevelClasses, ((MemoryLoader) loader).rewritten(rewrite));
  }

  /** A compiled class by its binary name, not yet initialised. */
  public Class<?> load(String name) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException e) {
      throw new IllegalArgumentException(name + " was not compiled", e);
    }
  }
}
