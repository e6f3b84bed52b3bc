package org.fedevs.ted.internal.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.fedevs.ted.internal.syntax.Parsing;
import org.fedevs.ted.internal.syntax.Place;
import org.fedevs.ted.internal.syntax.TedParser.ArchitectureContext;
import org.fedevs.ted.internal.syntax.TedParser.ArgumentContext;
import org.fedevs.ted.internal.syntax.TedParser.ChannelReferenceContext;
import org.fedevs.ted.internal.syntax.TedParser.EndContext;
import org.fedevs.ted.internal.syntax.TedParser.MappingContext;
import org.fedevs.ted.internal.syntax.TedParser.NameContext;
import org.fedevs.ted.internal.syntax.TedParser.ProcedureContext;
import org.fedevs.ted.internal.syntax.TedParser.ProcessContext;
import org.fedevs.ted.internal.syntax.TedParser.ResultContext;
import org.fedevs.ted.internal.syntax.TedParser.StartStatementContext;
import org.fedevs.ted.internal.syntax.TedParser.StepContext;
import org.fedevs.ted.internal.syntax.TedParser.SubentitiesContext;
import org.fedevs.ted.internal.syntax.TedParser.SubentityContext;
import org.fedevs.ted.internal.syntax.TedParser.VariableContext;

/** Checks the names and directions in one architecture. Types are left to javac. */
final class ArchitectureCheck {
  private static final Set<String> RESERVED = Set.of("none", "architecture");

  private final Program program;
  private final Architecture architecture;
  private final ArchitectureContext body;
  private final Findings findings;
  private final Map<String, SubentityContext> subentities = new LinkedHashMap<>();

  ArchitectureCheck(Program program, Architecture architecture, Findings findings) {
    this.program = program;
    this.architecture = architecture;
    this.body = architecture.body();
    this.findings = findings;
    Parsing.find(body, SubentityContext.class)
        .forEach(one -> subentities.putIfAbsent(one.sized().name().getText(), one));
  }

  static void checkEntityName(Program program, NameContext name, Findings findings) {
    if (!program.entities().containsKey(name.getText())) {
      findings.unknown(name, "there is no entity", program.entities().keySet());
    } else if (program.architecturesOf(name.getText()).isEmpty()) {
      findings.add(name, "the entity " + name.getText() + " is unbound: it has no architecture");
    }
  }

  void run() {
    names();
    architecture.usage().code().forEach(this::constantElements);
    body.subentities().forEach(this::subentities);
    Parsing.find(body, MappingContext.class).forEach(this::mapping);
    Parsing.find(body, ChannelReferenceContext.class).forEach(this::awaited);
    List<String> startable =
        body.process().stream()
            .filter(p -> p.parameters() != null)
            .map(p -> p.name().getText())
            .toList();
    for (StartStatementContext start : Parsing.find(body, StartStatementContext.class)) {
      if (!startable.contains(start.name().getText())) {
        findings.unknown(
            start.name(),
            "only a process with a parameter list can be started, and there is none named",
            startable);
      }
    }
    for (ResultContext result : body.result()) {
      if (Architecture.isDerived(result) && !isRoot()) {
        findings.add(result, "only the root entity can have a derived result");
      }
    }
  }

  private boolean isRoot() {
    return architecture.entityName().equals(program.root().name().getText());
  }

  private void names() {
    List<NameContext> names = new ArrayList<>();
    architecture.constants().forEach(constant -> names.add(constant.variable().name()));
    Stream.concat(architecture.entity().channel().stream(), body.channel().stream())
        .forEach(channel -> channel.sized().forEach(sized -> names.add(sized.name())));
    Parsing.find(body, SubentityContext.class).forEach(one -> names.add(one.sized().name()));
    for (NameContext name : names) {
      boolean self =
          name.getText().equals(Architecture.SELF)
              && name.getParent().getParent() instanceof SubentityContext;
      boolean config =
          name.getText().equals("config")
              && name.getParent() instanceof VariableContext
              && isRoot();
      if (self || config || RESERVED.contains(name.getText())) {
        findings.add(
            name, "'" + name.getText() + "' has a meaning of its own in TeD; choose another name");
      }
    }
    body.state().forEach(state -> state.variable().forEach(variable -> names.add(variable.name())));
    body.result().stream()
        .filter(result -> result.expression() == null)
        .forEach(result -> names.addAll(result.name()));
    // In the order of the source, but the entity's names before the architecture's.
    List<NameContext> ofEntity = Parsing.find(architecture.entity(), NameContext.class);
    findings.declared(
        names.stream()
            .sorted(
                Comparator.comparingInt(
                    name -> ofEntity.contains(name) ? -1 : name.getStart().getTokenIndex())));
    findings.declared(body.result().stream().flatMap(result -> result.name().stream()));
    findings.declared(body.process().stream().map(ProcessContext::name));
  }

  private void subentities(SubentitiesContext group) {
    checkEntityName(program, group.name(), findings);
    String entity = group.name().getText();
    List<String> settable =
        program.architecturesOf(entity).stream()
            .flatMap(a -> a.constants().stream())
            .filter(c -> c.kind() == Constant.Kind.CONST)
            .map(Constant::name)
            .distinct()
            .toList();
    for (SubentityContext one : group.subentity()) {
      findings.declared(one.argument().stream().map(ArgumentContext::name));
      for (ArgumentContext argument : one.argument()) {
        if (!settable.contains(argument.name().getText())) {
          findings.unknown(argument.name(), entity + " has no 'const' named", settable);
        }
      }
    }
  }

  private void mapping(MappingContext mapping) {
    end(mapping.from, true);
    end(mapping.to, false);
    if (mapping.one != null
        && (mapping.to.step().size() == 1
            || mapping.to.step().stream().allMatch(step -> step.all == null))) {
      findings.add(mapping.to, "'one of' needs many channels of subentities, as in node[*].in");
    }
  }

  private void end(EndContext end, boolean source) {
    if (end.getText().equals("none")) {
      return;
    }
    StepContext first = end.step(0);
    StepContext last = end.step(end.step().size() - 1);
    boolean own = end.step().size() == 1;
    Map<String, ChannelDeclaration> channels = architecture.channels();
    String owner = architecture.entityName();
    if (!own) {
      SubentityContext subentity = subentities.get(first.name().getText());
      if (subentity == null) {
        findings.unknown(first.name(), "there is no subentity", subentities.keySet());
        return;
      }
      index(first, subentity.sized().expression() != null);
      owner = ((SubentitiesContext) subentity.getParent()).name().getText();
      channels = program.interfaceOf(owner);
    }
    ChannelDeclaration channel = channels.get(last.name().getText());
    if (channel == null) {
      if (program.entities().containsKey(owner)) {
        findings.unknown(last.name(), owner + " has no channel", channels.keySet());
      }
      return;
    }
    index(last, channel.isArray());
    ChannelDeclaration.Kind wrong =
        own == source ? ChannelDeclaration.Kind.OUT : ChannelDeclaration.Kind.IN;
    if (channel.kind() == wrong) {
      findings.add(
          end,
          "'"
              + Parsing.text(end)
              + "' is an "
              + (wrong == ChannelDeclaration.Kind.IN ? "input" : "output")
              + " of "
              + (own ? "this entity" : "a subentity")
              + ", so a mapping cannot "
              + (source ? "start" : "end")
              + " there");
    }
  }

  private void index(StepContext step, boolean array) {
    if (array != (step.getChildCount() > 1)) {
      findings.add(
          step,
          "'"
              + step.name().getText()
              + "' is "
              + (array ? "an array; give an index, or [*] for all" : "not an array"));
    }
  }

  /** javac guards a constant itself, but not the elements of a constant array. */
  private void constantElements(ParserRuleContext code) {
    for (Constant constant : architecture.constants()) {
      if (constant.type().getText().endsWith("]")) {
        Usage.elementAssignments(
                code.getParent() instanceof ProcedureContext
                        || code.getParent() instanceof ProcessContext
                    ? code.getParent()
                    : code,
                constant.name())
            .forEach(
                name ->
                    findings.add(
                        Place.of(name),
                        "'"
                            + constant.name()
                            + "' is constant, and its elements cannot be assigned"));
      }
    }
  }

  private void awaited(ChannelReferenceContext reference) {
    String name = Usage.channelName(reference);
    ChannelDeclaration channel = architecture.channels().get(name);
    if (channel != null && channel.kind() == ChannelDeclaration.Kind.OUT) {
      findings.add(reference, "'" + name + "' is an output, so no process can wait on it");
    } else if (subentities.containsKey(name)) {
      findings.add(
          reference,
          "a process cannot wait on a subentity's channel; map that to an internal channel");
    }
  }
}
