package org.fedevs.ted.internal.generate;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.fedevs.ted.internal.syntax.TedParser.ChannelReferenceContext;
import org.fedevs.ted.internal.syntax.TedParser.ExpressionContext;
import org.fedevs.ted.internal.syntax.TedParser.OnClauseContext;
import org.fedevs.ted.internal.syntax.TedParser.ProcedureContext;
import org.fedevs.ted.internal.syntax.TedParser.StartStatementContext;
import org.fedevs.ted.internal.syntax.TedParser.TypeContext;
import org.fedevs.ted.internal.syntax.TedParser.VariableContext;
import org.fedevs.ted.internal.syntax.TedParser.WaitClauseContext;
import org.fedevs.ted.internal.syntax.TedParser.WaitStatementContext;
import org.jspecify.annotations.Nullable;

/** Copies embedded Java, and turns the waits and starts in it into calls on the entity. */
final class CodeWriter {
  static final String RUNTIME = "org.fedevs.ted.internal.runtime.";
  static final String START = "$start$";
  private static final Set<String> BETWEEN_STATEMENTS = Set.of(";", "{", "}", ":");

  final JavaText text;

  CodeWriter(JavaText text) {
    this.text = text;
  }

  /** Copies a phrase, and returns the text for more to be added. */
  JavaText copy(ParseTree phrase) {
    if (phrase instanceof TerminalNode token) {
      text.copy(token.getSymbol());
    } else if (phrase instanceof WaitStatementContext wait) {
      waitStatement(wait);
      text.resumeAfter(wait.getStop());
    } else if (phrase instanceof StartStatementContext start) {
      text.line(start).add(START + start.name().getText());
      copy(start.parens()).add(";").resumeAfter(start.getStop());
    } else {
      for (int i = 0; i < phrase.getChildCount(); i++) {
        copy(phrase.getChild(i));
      }
    }
    return text;
  }

  /** Adds text, then copies a phrase. */
  JavaText copy(String before, ParseTree phrase) {
    text.add(before);
    return copy(phrase);
  }

  /** Assigns a variable's expression by way of a local, which lets it be an array initialiser. */
  void assign(TypeContext type, VariableContext variable, String wrapper) {
    text.line(variable).add("{");
    copy(type).add(" $initial =");
    copy(variable.expression())
        .add("; " + variable.name().getText() + " = " + wrapper + "($initial); }");
  }

  /** The method that takes a snapshot of a value of some type; empty if it needs none. */
  static String snapshot(TypeContext type) {
    String head = type.name(type.name().size() - 1).getText();
    if (type.getStop().getText().equals("]")) {
      return "$copy";
    } else if (type.typeArguments() == null) {
      return "";
    }
    return Set.of("List", "Set", "Map").contains(head) ? "$readOnly" : "$copy";
  }

  void procedure(ProcedureContext procedure, String modifiers) {
    text.line(procedure).add(modifiers);
    for (ParseTree part : procedure.children.subList(1, procedure.getChildCount())) {
      boolean returnsNothing =
          part.equals(procedure.name())
              && procedure.type().stream()
                  .noneMatch(
                      type ->
                          type.getStart().getTokenIndex()
                              < procedure.name().getStart().getTokenIndex());
      if (returnsNothing) {
        text.add(" void");
      }
      copy(part);
    }
  }

  /**
   * Writes a wait: a block that registers the clauses and suspends, then a variable for each event
   * that is named. Inside the loop the process is resumed only to judge a filter or its condition.
   */
  void await(
      ParserRuleContext wait,
      List<OnClauseContext> clauses,
      @Nullable ExpressionContext duration,
      @Nullable ExpressionContext until) {
    text.line(wait).add("{");
    if (duration != null) {
      copy("$for(", duration).add(");");
    }
    for (int k = 0; k < clauses.size(); k++) {
      for (ChannelReferenceContext channel : clauses.get(k).channelReference()) {
        text.line(channel);
        copy("$on(", channel).add(", " + k + ", " + (clauses.get(k).filter() != null) + ");");
      }
    }
    text.line(wait).add(until == null ? "" : "$until();").add("while ($suspend()) {");
    for (int k = 0; k < clauses.size(); k++) {
      if (clauses.get(k).filter() != null) {
        text.add("if ($clause() == " + k + ") {");
        bind(clauses.get(k), k);
        answer(clauses.get(k).filter());
        text.add("continue; }");
      }
    }
    if (until != null) {
      answer(until);
    }
    text.add("}}");
    for (int k = 0; k < clauses.size(); k++) {
      bind(clauses.get(k), k);
    }
  }

  private void waitStatement(WaitStatementContext wait) {
    List<WaitClauseContext> clauses = wait.waitClause();
    Token before = text.copied();
    // As the whole body of an 'if' or a loop, it must be one statement.
    boolean alone = before == null || !BETWEEN_STATEMENTS.contains(before.getText());
    text.add(alone ? "{" : "");
    await(
        wait,
        clauses.stream().map(WaitClauseContext::onClause).filter(Objects::nonNull).toList(),
        first(clauses, clause -> clause.duration),
        first(clauses, clause -> clause.until));
    text.add(alone ? "}" : "");
  }

  private void answer(ParserRuleContext condition) {
    text.line(condition);
    copy("$answer(", condition).add(");");
  }

  private void bind(OnClauseContext clause, int number) {
    if (clause.name() != null) {
      text.line(clause.name()).add("var");
      copy(clause.name()).add(" = $event(" + number + ", true ? null");
      List<ChannelReferenceContext> channels = clause.channelReference();
      for (int i = 0; i < channels.size(); i++) {
        text.line(channels.get(i)).add(i < channels.size() - 1 ? " : true ? " : " : ");
        copy("$witness(", channels.get(i)).add(")");
      }
      text.add(");");
    }
  }

  private static @Nullable ExpressionContext first(
      List<WaitClauseContext> clauses,
      Function<WaitClauseContext, @Nullable ExpressionContext> part) {
    return clauses.stream().map(part).filter(Objects::nonNull).findFirst().orElse(null);
  }
}
