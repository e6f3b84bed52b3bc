package org.fedevs.ted.internal.check;

import java.util.List;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.fedevs.ted.internal.syntax.Parsing;
import org.fedevs.ted.internal.syntax.Place;
import org.fedevs.ted.internal.syntax.TedParser.ArchitectureContext;
import org.fedevs.ted.internal.syntax.TedParser.ChannelContext;
import org.fedevs.ted.internal.syntax.TedParser.ConstantContext;
import org.fedevs.ted.internal.syntax.TedParser.EntityContext;
import org.fedevs.ted.internal.syntax.TedParser.EventContext;
import org.fedevs.ted.internal.syntax.TedParser.FileContext;
import org.fedevs.ted.internal.syntax.TedParser.JavaTypeContext;
import org.fedevs.ted.internal.syntax.TedParser.ProcedureContext;
import org.fedevs.ted.internal.syntax.TedParser.ProcessContext;
import org.fedevs.ted.internal.syntax.TedParser.RootContext;
import org.fedevs.ted.internal.syntax.TedParser.StartStatementContext;
import org.fedevs.ted.internal.syntax.TedParser.WaitStatementContext;

/** Checks what stands at the top level of the files, and has each architecture checked. */
final class ProgramCheck {
  private final Program program;
  private final Findings findings = new Findings();

  private ProgramCheck(Program program) {
    this.program = program;
  }

  static void run(Program program) {
    ProgramCheck check = new ProgramCheck(program);
    check.root();
    check.names();
    program.sources().forEach(source -> check.file(source.tree()));
    program
        .architectures()
        .forEach(
            architecture -> new ArchitectureCheck(program, architecture, check.findings).run());
    check.findings.throwIfAny();
  }

  private void root() {
    Parsing.Source main = program.sources().get(0);
    List<RootContext> roots = main.tree().root();
    if (roots.isEmpty()) {
      throw new Place(main.file().toString(), 1, 1)
          .refusal("this file names no root entity; add a line such as 'root Network until 100;'");
    }
    roots.stream()
        .skip(1)
        .forEach(
            extra -> findings.add(extra, "the root is already named at " + Place.of(roots.get(0))));
    ArchitectureCheck.checkEntityName(program, program.root().name(), findings);
  }

  private void names() {
    List<FileContext> files = program.sources().stream().map(Parsing.Source::tree).toList();
    findings.declared(
        files.stream().flatMap(file -> file.entity().stream()).map(EntityContext::name));
    findings.declared(
        files.stream()
            .flatMap(
                file ->
                    Stream.concat(
                        file.event().stream().map(EventContext::name),
                        file.javaType().stream().map(JavaTypeContext::name))));
    for (String entity : program.entities().keySet()) {
      findings.declared(program.architecturesOf(entity).stream().map(a -> a.body().own));
    }
  }

  private void file(FileContext file) {
    for (ArchitectureContext body : file.architecture()) {
      if (!program.entities().containsKey(body.of.getText())) {
        findings.unknown(body.of, "there is no entity", program.entities().keySet());
      }
    }
    for (Constant constant : Constant.of(Parsing.find(file, ConstantContext.class))) {
      constant(constant);
    }
    for (ChannelContext channel : Parsing.find(file, ChannelContext.class)) {
      channel(channel);
    }
    for (WaitStatementContext wait : Parsing.find(file, WaitStatementContext.class)) {
      waitStatement(wait);
    }
    for (StartStatementContext start : Parsing.find(file, StartStatementContext.class)) {
      if (!(member(start).getParent() instanceof ArchitectureContext)) {
        findings.add(start, "a process can be started only within its architecture");
      }
    }
  }

  private void constant(Constant constant) {
    boolean global = constant.type().getParent().getParent() instanceof FileContext;
    if (global && constant.kind() != Constant.Kind.FINAL) {
      findings.add(
          constant.variable(),
          "outside an entity a constant must be 'final'; declare a setting in the root entity");
    } else if (constant.kind() == Constant.Kind.FINAL && constant.expression().isEmpty()) {
      findings.add(
          constant.variable(),
          "a 'final' needs a value; use 'const' for one that the configuration sets");
    } else if (constant.kind() == Constant.Kind.INHERITED && constant.expression().isPresent()) {
      findings.add(
          constant.variable(),
          "an inherited constant has its ancestor's value, and cannot be given another");
    }
  }

  private void channel(ChannelContext channel) {
    boolean internal = channel.kind.getText().equals("channel");
    if (internal == channel.getParent() instanceof EntityContext) {
      findings.add(
          channel,
          internal
              ? "an entity's channels are 'in' or 'out'; an internal channel belongs in an architecture"
              : "an interface channel belongs in the entity; declare an internal one with 'channel'");
    }
    if (channel.type().typeArguments() != null) {
      findings.add(
          channel.type(),
          "a channel cannot carry a generic type; declare an event that holds the "
              + channel.type().name(0).getText());
    }
  }

  private void waitStatement(WaitStatementContext wait) {
    ParserRuleContext member = member(wait);
    if (!(member instanceof ProcessContext
        || (member instanceof ProcedureContext
            && member.getParent() instanceof ArchitectureContext))) {
      findings.add(
          wait, "a wait can stand only in a process, or in a procedure of an architecture");
    }
    if (wait.waitClause().stream().filter(clause -> clause.duration != null).count() > 1) {
      findings.add(wait, "a wait can have only one 'for'; use Math.min");
    }
    if (wait.waitClause().stream().filter(clause -> clause.until != null).count() > 1) {
      findings.add(wait, "a wait can have only one 'until'; join the conditions with ||");
    }
  }

  /** The member of a file or an architecture in which a phrase stands. */
  private static ParserRuleContext member(ParserRuleContext phrase) {
    ParserRuleContext member = phrase;
    while (!(member.getParent() instanceof FileContext
        || member.getParent() instanceof ArchitectureContext)) {
      member = member.getParent();
    }
    return member;
  }
}
