package org.fedevs.ted.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.fedevs.ted.internal.syntax.Parsing;
import org.fedevs.ted.internal.syntax.TedParser;
import org.fedevs.ted.internal.syntax.TedParser.ArchitectureContext;
import org.fedevs.ted.internal.syntax.TedParser.BlockContext;
import org.fedevs.ted.internal.syntax.TedParser.ChannelReferenceContext;
import org.fedevs.ted.internal.syntax.TedParser.ExpressionContext;
import org.fedevs.ted.internal.syntax.TedParser.OnClauseContext;
import org.fedevs.ted.internal.syntax.TedParser.ProcessContext;
import org.fedevs.ted.internal.syntax.TedParser.WaitStatementContext;

/**
 * What an architecture's code does with names, as far as its tokens tell. A local variable that
 * hides a channel counts as a mention of it, which errs on the safe side for every caller.
 */
public final class Usage {
  private static final Pattern ASSIGNMENT =
      Pattern.compile("([-+*/%&|^]|<<|>>>?)?=(?!=)|\\+\\+|--");

  private final ArchitectureContext body;
  private final Map<String, Integer> mentions = new HashMap<>();
  private final Map<String, Integer> waits = new HashMap<>();
  private final Set<String> waitingProcedures = new HashSet<>();
  private final boolean races;

  Usage(ArchitectureContext body) {
    this.body = body;
    for (ParserRuleContext code : code()) {
      names(code).forEach(name -> mentions.merge(name.getText(), 1, Integer::sum));
    }
    for (ChannelReferenceContext reference : Parsing.find(body, ChannelReferenceContext.class)) {
      waits.merge(channelName(reference), 1, Integer::sum);
    }
    int known;
    do {
      known = waitingProcedures.size();
      body.procedure().stream()
          .filter(p -> mayWait(p.block()))
          .forEach(p -> waitingProcedures.add(p.name().getText()));
    } while (waitingProcedures.size() > known);
    races =
        Parsing.find(body, WaitStatementContext.class).stream()
            .anyMatch(
                wait ->
                    wait.waitClause().size() > 1
                        && wait.waitClause().stream().anyMatch(clause -> clause.duration != null));
  }

  /** Whether a channel is named after {@code on}. */
  public boolean awaits(String channel) {
    return waits.containsKey(channel);
  }

  /** Whether code names a channel elsewhere than after {@code on}, as it does to send. */
  public boolean uses(String channel) {
    return mentions.getOrDefault(channel, 0) > waits.getOrDefault(channel, 0);
  }

  /** Whether some wait has a time-out that an event could beat. */
  public boolean races() {
    return races;
  }

  /** Whether a process is the only taker of one channel, takes all its events, and never waits. */
  public boolean onlyHandles(ProcessContext process) {
    if (process.onClause().size() != 1) {
      return false;
    }
    OnClauseContext on = process.onClause(0);
    return on.filter() == null
        && on.channelReference().size() == 1
        && on.channelReference(0).getChildCount() == 1
        && mentions.getOrDefault(on.channelReference(0).getText(), 0) == 1
        && !mayWait(process.block());
  }

  static String channelName(ChannelReferenceContext reference) {
    boolean qualified = reference.name().size() > 1 && reference.name(0).getText().equals("this");
    return reference.name(qualified ? 1 : 0).getText();
  }

  /** The tokens of a phrase, but for those that select a member of something other than this. */
  static List<Token> names(ParserRuleContext phrase) {
    List<TerminalNode> all = Parsing.find(phrase, TerminalNode.class);
    List<Token> names = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      boolean selected =
          i > 1 && all.get(i - 1).getText().equals(".") && !all.get(i - 2).getText().equals("this");
      if (!selected) {
        names.add(all.get(i).getSymbol());
      }
    }
    return names;
  }

  /** Where code assigns to an element of an array, unless a variable of its own has that name. */
  static List<Token> elementAssignments(ParserRuleContext code, String array) {
    List<Token> tokens = names(code);
    List<Token> found = new ArrayList<>();
    for (int i = 1; i < tokens.size(); i++) {
      if (tokens.get(i).getText().equals(array)) {
        if (Set.of("]", "var").contains(tokens.get(i - 1).getText())) {
          return List.of();
        }
        int end = i + 1;
        for (int depth = 0;
            end < tokens.size() && (depth > 0 || tokens.get(end).getText().equals("["));
            end++) {
          String text = tokens.get(end).getText();
          depth += text.equals("[") ? 1 : text.equals("]") ? -1 : 0;
        }
        String after =
            tokens.stream().skip(end).limit(4).map(Token::getText).collect(Collectors.joining());
        if (end > i + 1 && ASSIGNMENT.matcher(after).lookingAt()) {
          found.add(tokens.get(i));
        }
      }
    }
    return found;
  }

  List<ParserRuleContext> code() {
    List<ParserRuleContext> code = new ArrayList<>();
    body.state().forEach(state -> code.addAll(Parsing.find(state, ExpressionContext.class)));
    body.result().forEach(result -> code.addAll(Parsing.find(result, ExpressionContext.class)));
    body.init().forEach(init -> code.add(init.block()));
    body.procedure().forEach(procedure -> code.add(procedure.block()));
    body.javaType().forEach(type -> code.add(type.block()));
    for (ProcessContext process : body.process()) {
      code.addAll(process.onClause());
      code.add(process.block());
    }
    return code;
  }

  private boolean mayWait(BlockContext block) {
    return names(block).stream()
        .anyMatch(
            name -> name.getType() == TedParser.WAIT || waitingProcedures.contains(name.getText()));
  }
}
