package org.fedevs.ted.internal.generate;

import static org.fedevs.ted.internal.generate.CodeWriter.RUNTIME;

import java.util.List;
import org.fedevs.ted.internal.check.Architecture;
import org.fedevs.ted.internal.check.Program;
import org.fedevs.ted.internal.runtime.Origins;
import org.fedevs.ted.internal.syntax.Parsing;
import org.fedevs.ted.internal.syntax.Place;
import org.fedevs.ted.internal.syntax.TedParser.ConstantContext;
import org.fedevs.ted.internal.syntax.TedParser.EventContext;
import org.fedevs.ted.internal.syntax.TedParser.FileContext;
import org.fedevs.ted.internal.syntax.TedParser.JavaImportContext;
import org.fedevs.ted.internal.syntax.TedParser.JavaTypeContext;
import org.fedevs.ted.internal.syntax.TedParser.ParameterContext;
import org.fedevs.ted.internal.syntax.TedParser.VariableContext;

/** Writes a whole program as one class, in which events and architectures are nested. */
final class ProgramWriter {
  private static final List<String> IMPORTS =
      List.of(
          "java.util.*",
          "java.util.function.*",
          "java.nio.file.Path",
          "org.fedevs.random.RandomStream",
          RUNTIME + "In",
          RUNTIME + "Out",
          RUNTIME + "Channel",
          "static " + RUNTIME + "Snapshots.*");

  private ProgramWriter() {}

  static JavaText write(Program program) {
    JavaText text = new JavaText(Place.of(program.root()));
    CodeWriter code = new CodeWriter(text);
    List<FileContext> files = program.sources().stream().map(Parsing.Source::tree).toList();
    IMPORTS.forEach(name -> text.add("import " + name + ";"));
    for (FileContext file : files) {
      for (JavaImportContext line : file.javaImport()) {
        text.line(line);
        code.copy(line);
      }
    }
    text.line(program.root()).add("public final class " + Origins.MODEL_CLASS + " {");
    // Imported files come first, so that the importer's constants can use theirs.
    for (int i = files.size() - 1; i >= 0; i--) {
      file(files.get(i), code);
    }
    for (Architecture architecture : program.architectures()) {
      new StructureWriter(program, architecture, code).write();
      new BehaviourWriter(architecture, code).write();
    }
    return text.add("}");
  }

  private static void file(FileContext file, CodeWriter code) {
    file.event().forEach(event -> event(event, code));
    for (JavaTypeContext type : file.javaType()) {
      code.text
          .line(type)
          .add(type.getStart().getText().equals("static") ? "public" : "public static");
      code.copy(type);
    }
    for (ConstantContext constant : file.constant()) {
      for (VariableContext variable : constant.variable()) {
        code.text.line(variable).add("static final");
        code.copy(constant.type());
        code.copy(" ", variable).add(";");
      }
    }
    file.procedure().forEach(procedure -> code.procedure(procedure, "static"));
  }

  private static void event(EventContext event, CodeWriter code) {
    JavaText text = code.text.line(event).add("public record");
    event.children.subList(1, event.getChildCount() - 1).forEach(code::copy);
    text.add("{");
    List<ParameterContext> mutable =
        event.parameters().parameter().stream()
            .filter(p -> !CodeWriter.snapshot(p.type()).isEmpty())
            .toList();
    if (!mutable.isEmpty()) {
      text.line(event).add("public " + event.name().getText() + " {");
      for (ParameterContext field : mutable) {
        String name = field.name().getText();
        text.line(field).add(name + " = " + CodeWriter.snapshot(field.type()) + "(" + name + ");");
      }
      text.add("}");
    }
    if (event.block() != null) {
      event.block().code().forEach(code::copy);
    }
    text.add("}");
  }
}
