package org.fedevs.palladio.expression;

import org.fedevs.palladio.internal.stoex.Syntax;
import org.fedevs.random.RandomStream;

/**
 * A stochastic expression, parsed once. It is immutable, and every evaluation draws afresh.
 *
 * <p>Mistakes, in the text or in an evaluation, are {@link IllegalArgumentException}s whose message
 * quotes the expression.
 */
public final class Expression {
  private static final int LONGEST_QUOTE = 80;

  private final String text;
  private final Term term;

  private Expression(String text, Term term) {
    this.text = text;
    this.term = term;
  }

  /** Parses an expression. One without variables is also tried once, to find mistakes early. */
  public static Expression parse(String text) {
    try {
      TermBuilder builder = new TermBuilder();
      Term term = builder.build(Syntax.parse(text));
      if (!builder.readsVariables()) {
        term.evaluate(Variables.NONE, RandomStream.of(0, 0));
      }
      return new Expression(text, term);
    } catch (IllegalArgumentException mistake) {
      throw quoting(text, mistake);
    }
  }

  /** The value: an Integer, Double, Boolean or String. */
  public Object evaluate(Variables variables, RandomStream random) {
    if (term instanceof Term.Constant constant) {
      return constant.value();
    }
    try {
      return term.evaluate(variables, random);
    } catch (IllegalArgumentException mistake) {
      throw quoting(text, mistake);
    }
  }

  /** The value, which must be a finite number. */
  public double number(Variables variables, RandomStream random) {
    Object value = evaluate(variables, random);
    if (value instanceof Double number && Double.isFinite(number)) {
      return number;
    } else if (value instanceof Integer number) {
      return number;
    }
    throw quoting(text, Values.mismatch("a finite number", value));
  }

  /** The value, which must be an integer. */
  public int integer(Variables variables, RandomStream random) {
    Object value = evaluate(variables, random);
    if (value instanceof Integer number) {
      return number;
    }
    throw quoting(text, Values.mismatch("an integer", value));
  }

  /** The value, which must be true or false. */
  public boolean test(Variables variables, RandomStream random) {
    Object value = evaluate(variables, random);
    if (value instanceof Boolean truth) {
      return truth;
    }
    throw quoting(text, Values.mismatch("true or false", value));
  }

  Term term() {
    return term;
  }

  @Override
  public String toString() {
    return text;
  }

  private static IllegalArgumentException quoting(String text, IllegalArgumentException mistake) {
    String line = text.strip().replaceAll("\\s+", " ");
    String quote = line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line;
    return new IllegalArgumentException(
        "in the expression '" + quote + "', " + mistake.getMessage(), mistake);
  }
}
