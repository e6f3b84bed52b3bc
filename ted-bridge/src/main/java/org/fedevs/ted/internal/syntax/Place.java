package org.fedevs.ted.internal.syntax;

import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.fedevs.error.BadInputException;
import org.fedevs.error.Problem;

/** A line and column of a file, both counted from 1. */
public record Place(String file, int line, int column) {
  /** Where a token starts. */
  public static Place of(Token token) {
    return new Place(
        token.getInputStream().getSourceName(), token.getLine(), token.getCharPositionInLine() + 1);
  }

  /** Where a phrase starts. */
  public static Place of(ParserRuleContext phrase) {
    return of(phrase.getStart());
  }

  /** Just past a token that lies on one line. */
  public static Place after(Token token) {
    Place start = of(token);
    return new Place(
        start.file, start.line, start.column + token.getStopIndex() - token.getStartIndex() + 1);
  }

  /** A mistake here. */
  public Problem problem(String cause) {
    return new Problem(toString(), cause);
  }

  /** A refusal for one mistake here. */
  public BadInputException refusal(String cause) {
    return new BadInputException(problem(cause));
  }

  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
