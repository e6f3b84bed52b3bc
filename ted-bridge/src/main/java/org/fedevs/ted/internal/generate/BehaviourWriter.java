package org.fedevs.ted.internal.generate;

import static org.fedevs.ted.internal.generate.CodeWriter.RUNTIME;

import java.util.Optional;
import java.util.stream.Collectors;
import org.fedevs.ted.internal.check.Architecture;
import org.fedevs.ted.internal.check.ChannelDeclaration;
import org.fedevs.ted.internal.suspend.Suspensions;
import org.fedevs.ted.internal.syntax.Place;
import org.fedevs.ted.internal.syntax.TedParser.ArchitectureContext;
import org.fedevs.ted.internal.syntax.TedParser.InitContext;
import org.fedevs.ted.internal.syntax.TedParser.JavaTypeContext;
import org.fedevs.ted.internal.syntax.TedParser.NameContext;
import org.fedevs.ted.internal.syntax.TedParser.ProcessContext;
import org.fedevs.ted.internal.syntax.TedParser.ResultContext;
import org.fedevs.ted.internal.syntax.TedParser.StateContext;
import org.fedevs.ted.internal.syntax.TedParser.StopDelayContext;
import org.fedevs.ted.internal.syntax.TedParser.VariableContext;

/** Writes the second of an architecture's two classes: channels, state, results and processes. */
final class BehaviourWriter {
  private static final String THROWS = " throws java.lang.Exception ";

  private final Architecture architecture;
  private final ArchitectureContext body;
  private final CodeWriter code;
  private final JavaText text;

  BehaviourWriter(Architecture architecture, CodeWriter code) {
    this.architecture = architecture;
    this.body = architecture.body();
    this.code = code;
    this.text = code.text;
  }

  void write() {
    String name = architecture.className();
    text.line(body)
        .add("public static final class " + name + "$Atomic extends " + RUNTIME + "Host {");
    text.add(name + "$Atomic(" + RUNTIME + "Origins origins) { super(origins); }");
    text.add(architecture.usage().uses("stop") ? "protected void stopRun() { stop(); } }" : "}");
    text.line(body).add("public static final class " + name + " extends " + name + "$Constants {");
    architecture.channels().values().forEach(this::channel);
    body.result().forEach(this::result);
    text.line(body).add("public " + name + "(" + RUNTIME + "Setup $setup)" + THROWS + "{");
    text.add("super($setup, new " + name + "$Atomic($setup.origins()));");
    for (ResultContext result : body.result()) {
      if (result.kind == null) {
        text.line(result.expression()).add("$result(").quote(result.name(0).getText());
        code.copy(", () ->", result.expression()).add(");");
      }
    }
    for (StopDelayContext delay : body.stopDelay()) {
      text.line(delay);
      code.copy("$stopDelay(", delay.expression()).add(");");
    }
    body.process()
        .forEach(process -> handled(process).ifPresent(channel -> shortcut(process, channel)));
    text.add("}");
    state();
    body.process().forEach(this::process);
    body.procedure().forEach(procedure -> code.procedure(procedure, "private"));
    for (JavaTypeContext type : body.javaType()) {
      text.line(type);
      code.copy(type);
    }
    text.add("}");
  }

  private void channel(ChannelDeclaration channel) {
    String kind =
        switch (channel.kind()) {
          case IN -> "In";
          case OUT -> "Out";
          case CHANNEL -> "Channel";
        };
    text.line(channel.type()).add("final " + RUNTIME + kind + "<" + channel.eventClass() + ">");
    text.add((channel.isArray() ? "[] " : " ") + channel.name() + " = $channel(")
        .quote(channel.name());
    text.add(", " + channel.eventClass() + ".class");
    if (channel.isArray()) {
      code.copy(",", channel.phrase().expression());
    }
    text.add(");");
  }

  private void result(ResultContext result) {
    if (result.expression() == null) {
      String kind = result.kind.getText();
      for (NameContext name : result.name()) {
        text.line(name)
            .add("final org.fedevs.model." + (kind.equals("counter") ? "Counter " : "Tally "));
        text.add(name.getText() + " = $" + kind + "(").quote(name.getText()).add(");");
      }
    }
  }

  private void state() {
    for (StateContext state : body.state()) {
      for (VariableContext variable : state.variable()) {
        text.line(variable);
        code.copy(state.type());
        code.copy(" ", variable.name()).add(";");
      }
    }
    text.line(body).add("protected void $initialize()" + THROWS + "{");
    for (StateContext state : body.state()) {
      state.variable().stream()
          .filter(v -> v.expression() != null)
          .forEach(v -> code.assign(state.type(), v, ""));
    }
    for (ProcessContext process : body.process()) {
      if (process.parameters() == null) {
        text.line(process)
            .add("$start(() -> " + method(process) + "(), ")
            .quote(Place.of(process))
            .add(");");
      }
    }
    for (InitContext init : body.init()) {
      text.line(init).add("if (true)");
      code.copy(init.block());
    }
    text.add("}");
  }

  private void process(ProcessContext process) {
    text.line(process).add("private void " + method(process));
    if (process.parameters() != null) {
      code.copy(process.parameters()).add(THROWS);
      code.copy(process.block());
      text.line(process).add("void " + CodeWriter.START + process.name().getText());
      String arguments =
          process.parameters().parameter().stream()
              .map(p -> p.name().getText())
              .collect(Collectors.joining(","));
      code.copy(process.parameters())
          .add("{ $start(() -> " + method(process) + "(" + arguments + "), null); }");
      return;
    }
    text.add("()" + THROWS + "{");
    if (!process.onClause().isEmpty()) {
      code.await(process, process.onClause(), null, null);
    }
    Optional<ChannelDeclaration> handled = handled(process);
    if (handled.isEmpty()) {
      code.copy(process.block()).add("}");
      return;
    }
    NameContext event = process.onClause(0).name();
    text.add(handler(process) + "(" + (event == null ? "null" : event.getText()) + "); }");
    text.line(process).add("private void " + handler(process) + "(" + handled.get().eventClass());
    text.add(" " + (event == null ? "$event" : event.getText()) + ")" + THROWS);
    code.copy(process.block());
  }

  /** The input whose events a process can take as plain calls, with no frame to save. */
  private Optional<ChannelDeclaration> handled(ProcessContext process) {
    return Optional.of(process)
        .filter(architecture.usage()::onlyHandles)
        .map(
            handler ->
                architecture.channels().get(handler.onClause(0).channelReference(0).getText()))
        .filter(channel -> channel.kind() == ChannelDeclaration.Kind.IN);
  }

  private void shortcut(ProcessContext process, ChannelDeclaration channel) {
    text.line(process).add("$shortcut(" + channel.name() + ", $channel -> $event -> {");
    text.add("if ($enter($channel, $event)) {");
    text.add(architecture.usage().uses("active") ? "$handle($channel);" : "");
    text.add("try {" + handler(process) + "($event); }");
    text.add(
        "catch (java.lang.Exception | java.lang.AssertionError | java.lang.StackOverflowError");
    text.add("| java.lang.LinkageError $e) { throw $failure($e); } $leave(); } });");
  }

  private static String method(ProcessContext process) {
    return Suspensions.PROCESS + process.name().getText();
  }

  private static String handler(ProcessContext process) {
    return "$handle$" + process.name().getText();
  }
}
