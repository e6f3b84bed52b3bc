package org.fedevs.ted.internal.syntax;

import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;

/**
 * Refuses phrases nested so deeply, even without brackets, that walking them would overflow the
 * stack.
 */
final class DepthLimit implements ParseTreeListener {
  private static final int MAX_DEPTH = 500;

  private int depth;

  @Override
  public void enterEveryRule(ParserRuleContext phrase) {
    if (++depth > MAX_DEPTH) {
      throw Place.of(phrase).refusal("this is nested more than " + MAX_DEPTH + " levels deep");
    }
  }

  @Override
  public void exitEveryRule(ParserRuleContext phrase) {
    depth--;
  }

  @Override
  public void visitTerminal(TerminalNode node) {}

  @Override
  public void visitErrorNode(ErrorNode node) {}
}
