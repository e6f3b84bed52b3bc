package org.fedevs.ted.internal.generate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fedevs.internal.compile.Compilation;
import org.fedevs.internal.compile.JavaSource;
import org.fedevs.internal.compile.MemoryCompiler;
import org.fedevs.ted.internal.check.Architecture;
import org.fedevs.ted.internal.check.Program;
import org.fedevs.ted.internal.runtime.Entity;
import org.fedevs.ted.internal.runtime.Origins;
import org.fedevs.ted.internal.suspend.Suspensions;

/** A program with its classes. Thread-safe. */
public final class CompiledProgram {
  private final Program program;
  private final Origins origins;
  private final Map<String, List<Blueprint>> blueprints = new HashMap<>();

  private CompiledProgram(Program program, Origins origins, Compilation classes) {
    this.program = program;
    this.origins = origins;
    for (Architecture architecture : program.architectures()) {
      Class<? extends Entity> type =
          classes
              .load(Origins.MODEL_CLASS + '$' + architecture.className())
              .asSubclass(Entity.class);
      blueprints
          .computeIfAbsent(architecture.entityName(), entity -> new ArrayList<>())
          .add(new Blueprint(architecture, type));
    }
  }

  /**
   * Compiles a program in memory.
   *
   * @param javaFolders where Java sources that the program names are looked for
   * @throws BadInputException with every mistake in the embedded Java
   */
  public static CompiledProgram of(Program program, List<Path> javaFolders, ClassLoader parent) {
    JavaText text = ProgramWriter.write(program);
    String name = program.sources().get(0).file().toString();
    Compilation classes =
        MemoryCompiler.compile(List.of(new JavaSource(name, text.toString())), javaFolders, parent);
    if (!classes.errors().isEmpty()) {
      throw JavacErrors.translate(classes.errors(), text, name);
    }
    Origins origins = text.origins();
    return new CompiledProgram(
        program, origins, classes.rewritten(compiled -> Suspensions.rewrite(compiled, origins)));
  }

  /** The declarations. */
  public Program program() {
    return program;
  }

  /** The way back from generated lines to TeD source. */
  public Origins origins() {
    return origins;
  }

  /** The architectures of an entity. */
  public List<Blueprint> blueprints(String entity) {
    return blueprints.getOrDefault(entity, List.of());
  }
}
