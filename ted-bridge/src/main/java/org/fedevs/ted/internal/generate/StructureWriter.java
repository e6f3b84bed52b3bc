package org.fedevs.ted.internal.generate;

import static org.fedevs.ted.internal.generate.CodeWriter.RUNTIME;

import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.fedevs.ted.internal.check.Architecture;
import org.fedevs.ted.internal.check.ChannelDeclaration;
import org.fedevs.ted.internal.check.Constant;
import org.fedevs.ted.internal.check.Program;
import org.fedevs.ted.internal.runtime.Layout;
import org.fedevs.ted.internal.syntax.Parsing;
import org.fedevs.ted.internal.syntax.Place;
import org.fedevs.ted.internal.syntax.TedParser.ArchitectureContext;
import org.fedevs.ted.internal.syntax.TedParser.ArgumentContext;
import org.fedevs.ted.internal.syntax.TedParser.ConstantContext;
import org.fedevs.ted.internal.syntax.TedParser.EndContext;
import org.fedevs.ted.internal.syntax.TedParser.ExpressionContext;
import org.fedevs.ted.internal.syntax.TedParser.MappingContext;
import org.fedevs.ted.internal.syntax.TedParser.NameContext;
import org.fedevs.ted.internal.syntax.TedParser.RequirementContext;
import org.fedevs.ted.internal.syntax.TedParser.ResultContext;
import org.fedevs.ted.internal.syntax.TedParser.RootContext;
import org.fedevs.ted.internal.syntax.TedParser.StepContext;
import org.fedevs.ted.internal.syntax.TedParser.SubentityContext;
import org.fedevs.ted.internal.syntax.TedParser.WiringContext;
import org.jspecify.annotations.Nullable;

/**
 * Writes the first of an architecture's two classes: its constants, subentities and mappings. The
 * state is in a subclass, so javac itself keeps the structure from depending on it.
 */
final class StructureWriter {
  private final Program program;
  private final Architecture architecture;
  private final CodeWriter code;
  private final JavaText text;

  StructureWriter(Program program, Architecture architecture, CodeWriter code) {
    this.program = program;
    this.architecture = architecture;
    this.code = code;
    this.text = code.text;
  }

  void write() {
    ArchitectureContext body = architecture.body();
    String name = architecture.className() + "$Constants";
    text.line(body)
        .add("public abstract static class " + name + " extends " + RUNTIME + "Entity {");
    text.add(
        name
            + "("
            + RUNTIME
            + "Setup setup, "
            + RUNTIME
            + "Host host) throws java.lang.Exception { super(setup, host); }");
    constants(architecture.entity());
    constants(body);
    text.line(body)
        .add(
            "public final void $layOut("
                + RUNTIME
                + "Layout $layout) throws java.lang.Exception {");
    RootContext root = program.root();
    if (root.expression() != null && root.name().getText().equals(architecture.entityName())) {
      text.line(root.expression());
      code.copy("$layout.endAt(", root.expression()).add(");");
    }
    body.subentities()
        .forEach(group -> group.subentity().forEach(one -> subentity(group.name(), one)));
    body.wiring().forEach(this::wiring);
    for (ResultContext result : body.result()) {
      if (Architecture.isDerived(result)) {
        text.line(result.expression()).add("$layout.derive(").quote(result.name(0).getText());
        code.copy(", $derived(() ->", result.expression()).add("));");
      }
    }
    text.add("}}");
  }

  /** In the order of the source, so that a requirement guards the constants after it. */
  private void constants(ParserRuleContext owner) {
    for (ParserRuleContext member : owner.getRuleContexts(ParserRuleContext.class)) {
      if (member instanceof RequirementContext requirement) {
        text.line(requirement);
        code.copy("{ $require(", requirement.expression(0));
        code.copy(", () ->", requirement.expression(1)).add("); }");
      } else if (member instanceof ConstantContext) {
        architecture.constants().stream()
            .filter(c -> c.type().getParent().equals(member))
            .forEach(this::constant);
      }
    }
  }

  private void constant(Constant constant) {
    text.line(constant.variable()).add("public final");
    code.copy(constant.type());
    code.copy(" ", constant.variable().name()).add("; {");
    boolean hasDefault = constant.expression().isPresent();
    if (constant.kind() != Constant.Kind.FINAL) {
      text.line(constant.variable());
      if (hasDefault) {
        text.add("if ($supplied(").quote(constant.name()).add(")) ");
      }
      text.add(constant.name() + " = $value(")
          .quote(constant.name())
          .add(hasDefault ? "); else" : ");");
    }
    if (hasDefault) {
      code.assign(constant.type(), constant.variable(), CodeWriter.snapshot(constant.type()));
    }
    text.add("}");
  }

  private void subentity(NameContext entity, SubentityContext one) {
    text.line(one)
        .add("$layout.add(")
        .quote(Place.of(one))
        .add(",")
        .quote(entity.getText())
        .add(",")
        .quote(one.sized().name().getText());
    index(one.sized().expression(), false);
    text.add(", index -> new java.lang.Object[] {");
    for (ArgumentContext argument : one.argument()) {
      text.line(argument).quote(argument.name().getText());
      code.copy(",", argument.expression()).add(",");
    }
    text.add("});");
  }

  private void wiring(ParseTree phrase) {
    if (phrase instanceof MappingContext mapping) {
      mapping(mapping);
    } else if (phrase instanceof WiringContext) {
      for (int i = 0; i < phrase.getChildCount(); i++) {
        wiring(phrase.getChild(i));
      }
    } else {
      code.copy(phrase);
    }
  }

  private void mapping(MappingContext mapping) {
    text.line(mapping).add("{");
    Optional<ChannelDeclaration> from = program.channelAt(architecture, mapping.from);
    Optional<ChannelDeclaration> to = program.channelAt(architecture, mapping.to);
    if (from.isPresent() && to.isPresent()) {
      String sent = from.get().eventClass();
      String taken = to.get().eventClass();
      text.line(
          Place.of(mapping),
          "mismatched event types: '"
              + Parsing.text(mapping.from)
              + "' carries "
              + sent
              + ", but '"
              + Parsing.text(mapping.to)
              + "' carries "
              + taken);
      text.add(taken + " $carried = (" + sent + ") null;");
    }
    text.line(mapping).add("$layout.map(");
    end(mapping.from);
    end(mapping.to);
    text.add((mapping.one != null) + ",");
    if (mapping.expression() == null) {
      text.add("0");
    } else {
      code.copy(mapping.expression());
    }
    text.add("," + (mapping.least != null) + "); }");
  }

  private void end(EndContext end) {
    text.add("new " + RUNTIME + "Layout.End(").quote(Place.of(end));
    if (end.step().size() == 1) {
      text.add(", \"\"");
      index(null, false);
    }
    for (StepContext step : end.step()) {
      text.add(",").quote(end.getText().equals("none") ? "" : step.name().getText());
      index(step.expression(), step.all != null);
    }
    text.add("),");
  }

  private void index(@Nullable ExpressionContext index, boolean all) {
    if (index == null) {
      text.add(", " + (all ? Layout.ALL : Layout.SINGLE) + "L");
    } else {
      code.copy(",", index);
    }
  }
}
