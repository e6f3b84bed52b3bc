package org.fedevs.ted.internal.config;

import java.util.stream.Stream;

/**
 * The binary operators of a configuration, with Java's meaning except that overflow is an error.
 */
final class Operators {
  private static final int MAX_TEXT = 1 << 16;

  private Operators() {}

  /** Throws {@link IllegalArgumentException} or {@link ArithmeticException} on unfit operands. */
  static Object apply(String operator, Object left, Object right) {
    if (left instanceof Long one && right instanceof Long other && "+-*/%".contains(operator)) {
      return whole(operator, one, other);
    } else if (left instanceof Number one && right instanceof Number other) {
      return real(operator, one.doubleValue(), other.doubleValue());
    } else if (operator.equals("==") || operator.equals("!=")) {
      if (left.getClass() == right.getClass()) {
        return left.equals(right) == operator.equals("==");
      }
    } else if (operator.equals("+") && joins(left, right)) {
      String joined = left.toString() + right;
      if (joined.length() > MAX_TEXT) {
        throw new IllegalArgumentException("text can have at most " + MAX_TEXT + " characters");
      }
      return joined;
    }
    throw new IllegalArgumentException(
        "'"
            + operator
            + "' cannot join "
            + Values.describe(left)
            + " and "
            + Values.describe(right));
  }

  private static boolean joins(Object left, Object right) {
    return (left instanceof String || right instanceof String)
        && Stream.of(left, right)
            .allMatch(v -> v instanceof String || v instanceof Number || v instanceof Boolean);
  }

  private static long whole(String operator, long one, long other) {
    return switch (operator) {
      case "+" -> Math.addExact(one, other);
      case "-" -> Math.subtractExact(one, other);
      case "*" -> Math.multiplyExact(one, other);
      case "/" -> one / other;
      default -> one % other;
    };
  }

  private static Object real(String operator, double one, double other) {
    return switch (operator) {
      case "+" -> one + other;
      case "-" -> one - other;
      case "*" -> one * other;
      case "/" -> one / other;
      case "%" -> one % other;
      case "<" -> one < other;
      case "<=" -> one <= other;
      case ">" -> one > other;
      case ">=" -> one >= other;
      case "==" -> one == other;
      default -> one != other;
    };
  }
}
