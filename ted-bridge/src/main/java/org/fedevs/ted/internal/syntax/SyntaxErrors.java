package org.fedevs.ted.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.fedevs.internal.io.Suggestions;
import org.jspecify.annotations.Nullable;

/** Stops a parser at its first error, and says what was expected in the language's own words. */
final class SyntaxErrors extends BaseErrorListener {
  /** A token that is expected only where any Java would do. */
  private static final String ANY_JAVA = "OPERATOR";

  @Override
  public void syntaxError(
      Recognizer<?, ?> recognizer,
      Object offending,
      int line,
      int column,
      String message,
      @Nullable RecognitionException cause) {
    Parser parser = (Parser) recognizer;
    Token found = (Token) offending;
    String what =
        found.getType() == Token.EOF ? "the end of the file" : "'" + found.getText() + "'";
    if (cause instanceof NoViableAltException choice && !choice.getStartToken().equals(found)) {
      throw Place.of(found).refusal("did not expect " + what + " here");
    }
    List<String> expected = expected(parser);
    Token previous = parser.getTokenStream().LT(-1);
    if (expected.contains("';'") && previous != null && previous.getLine() < found.getLine()) {
      throw Place.after(previous).refusal("';' is missing");
    }
    if (expected.contains(ANY_JAVA)) {
      throw Place.of(found)
          .refusal(
              (expected.contains("';'") ? "expected ';'" : "expected an expression")
                  + " but found "
                  + what);
    }
    List<String> words = expected.stream().map(word -> word.replace("'", "")).toList();
    String hint =
        found.getType() == parser.getTokenType("ID")
            ? Suggestions.hint(found.getText(), words)
            : "";
    // The choices are listed already.
    hint = hint.endsWith("?") ? hint : "";
    throw Place.of(found)
        .refusal(
            "expected "
                + (expected.size() > 2
                    ? "one of " + String.join(", ", expected)
                    : String.join(" or ", expected))
                + " but found "
                + what
                + hint);
  }

  private static List<String> expected(Parser parser) {
    IntervalSet types = parser.getExpectedTokens();
    boolean names = types.contains(parser.getTokenType("ID"));

    List<String> expected = new ArrayList<>();
    for (int type : types.toList()) {
      String name = parser.getVocabulary().getDisplayName(type);
      if (!(names && name.matches("'[a-z]+'"))) {
        expected.add(
            switch (name) {
              case "ID" -> "a name";
              case "NUMBER" -> "a number";
              case "STRING" -> "text in quotes";
              case "OR" -> "'or'";
              case "EOF" -> "the end";
              default -> name;
            });
      }
    }
    return expected;
  }
}
