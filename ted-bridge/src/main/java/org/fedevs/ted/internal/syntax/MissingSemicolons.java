package org.fedevs.ted.internal.syntax;

import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.fedevs.ted.internal.syntax.TedParser.ExpressionContext;
import org.fedevs.ted.internal.syntax.TedParser.OperandContext;

/**
 * Notices an expression that runs on into the next line's declaration or statement. The grammar
 * takes any tokens for Java, so it would swallow that line and fail somewhere else.
 */
final class MissingSemicolons implements ParseTreeListener {
  private static final Set<String> INFIX = Set.of("instanceof", "new");

  private final TokenStream tokens;

  MissingSemicolons(TokenStream tokens) {
    this.tokens = tokens;
  }

  @Override
  public void enterEveryRule(ParserRuleContext phrase) {
    if (phrase instanceof OperandContext
        && phrase.getParent() instanceof ExpressionContext whole
        && !whole.getStart().equals(phrase.getStart())) {
      Token previous = tokens.LT(-1);
      Token next = phrase.getStart();
      if (previous.getLine() < next.getLine()
          && endsValue(previous)
          && Tokens.isWord(next)
          && !INFIX.contains(next.getText())) {
        throw Place.after(previous).refusal("';' is missing");
      }
    }
  }

  private static boolean endsValue(Token token) {
    char last = token.getText().charAt(token.getText().length() - 1);
    return !INFIX.contains(token.getText())
        && (Character.isJavaIdentifierPart(last) || ")]}\"'".indexOf(last) >= 0);
  }

  @Override
  public void exitEveryRule(ParserRuleContext phrase) {}

  @Override
  public void visitTerminal(TerminalNode node) {}

  @Override
  public void visitErrorNode(ErrorNode node) {}
}
