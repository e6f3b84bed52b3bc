package org.fedevs.palladio.internal.stoex;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.jspecify.annotations.Nullable;

/** Turns an expression's text into its parse tree, within limits that keep recursion shallow. */
public final class Syntax {
  private static final int LONGEST = 500_000;
  private static final int DEEPEST = 50;
  private static final int MOST_OPERATORS = 500;
  private static final Set<String> OPERATORS =
      Set.of("+", "-", "*", "/", "%", "AND", "OR", "XOR", "NOT");

  private Syntax() {}

  /** Throws {@link IllegalArgumentException}, with a message fit for users, on a mistake. */
  public static StoExParser.ConditionalContext parse(String text) {
    if (text.length() > LONGEST) {
      throw new IllegalArgumentException(
          "it is longer than the limit of " + LONGEST + " characters");
    } else if (text.isBlank()) {
      throw new IllegalArgumentException("it is empty");
    }
    StoExLexer lexer = new StoExLexer(CharStreams.fromString(text));
    lexer.removeErrorListeners();
    lexer.addErrorListener(new Refusal());
    CommonTokenStream tokens = new CommonTokenStream(lexer);
    tokens.fill();
    checkSize(tokens.getTokens());
    StoExParser parser = new StoExParser(tokens);
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    parser.removeErrorListeners();
    parser.addErrorListener(new Refusal());
    return parser.whole().conditional();
  }

  private static void checkSize(List<Token> tokens) {
    int depth = 0;
    int operators = 0;
    boolean inDistribution = false;
    for (Token token : tokens) {
      switch (token.getText()) {
        case "(" -> depth++;
        case ")" -> depth--;
        case "[" -> inDistribution = true;
        case "]" -> inDistribution = false;
        default -> operators += !inDistribution && OPERATORS.contains(token.getText()) ? 1 : 0;
      }
      if (depth > DEEPEST) {
        throw new IllegalArgumentException("it nests deeper than the limit of " + DEEPEST);
      } else if (operators > MOST_OPERATORS) {
        throw new IllegalArgumentException(
            "it has more than the limit of " + MOST_OPERATORS + " operators");
      }
    }
  }

  private static final class Refusal extends BaseErrorListener {
    @Override
    public void syntaxError(
        Recognizer<?, ?> recognizer,
        @Nullable Object symbol,
        int line,
        int column,
        String message,
        @Nullable RecognitionException cause) {
      if (recognizer instanceof Lexer lexer) {
        throw new IllegalArgumentException(
            "it cannot be read from character " + (lexer._tokenStartCharIndex + 1) + " on");
      }
      Token token = (Token) requireNonNull(symbol);
      if (token.getType() == Token.EOF) {
        throw new IllegalArgumentException("it ends too early");
      }
      String hint =
          switch (token.getText()) {
            case ",", "." -> "; write decimals as 0.5";
            case "?", "^", "<", "<=", "==", "<>", ">=", ">" -> "; it may need parentheses";
            default -> "";
          };
      throw new IllegalArgumentException(
          "'"
              + token.getText()
              + "' is unexpected at character "
              + (token.getStartIndex() + 1)
              + hint);
    }
  }
}
