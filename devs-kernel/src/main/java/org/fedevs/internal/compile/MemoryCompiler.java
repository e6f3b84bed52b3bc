package org.fedevs.internal.compile;

import java.nio.file.Path;
import java.util.List;
import org.fedevs.error.BadInputException;

/**
 * Compiles Java with the running JDK's compiler and writes no file. Sources see Fedevs and all else
 * that the parent loader sees. Annotation processors never run. Thread-safe.
 */
public final class MemoryCompiler {
  private MemoryCompiler() {}

  /**
   * Compiles sources together.
   *
   * @throws BadInputException if this Java has no compiler
   */
  public static Compilation compile(List<JavaSource> sources, ClassLoader parent) {
    return compile(sources, List.of(), parent);
  }

  /** Also compiles, from the folders of a source path, the classes that the sources refer to. */
  public static Compilation compile(
      List<JavaSource> sources, List<Path> sourcePath, ClassLoader parent) {
    // Asked here, because a runtime without the compiler cannot even link the class Javac.
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new BadInputException(
          sources.get(0).name(),
          "must be compiled, but the Java in "
              + System.getProperty("java.home")
              + " has no compiler; set JAVA_HOME to a full JDK, 17 or later");
    }
    return SharedClasses.compile(sources, sourcePath, parent);
  }
}
