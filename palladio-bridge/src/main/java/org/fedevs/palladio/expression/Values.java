package org.fedevs.palladio.expression;

import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import org.fedevs.internal.io.Numbers;

/** The operators. Types follow the actual values: integers stay integers until a double joins. */
final class Values {
  private Values() {}

  /** An operator with two operands, both of which are always evaluated. */
  interface Operator {
    Object apply(Object left, Object right);
  }

  static Operator operator(String symbol) {
    return switch (symbol) {
      case "+" -> arithmetic(Integer::sum, Double::sum);
      case "-" -> arithmetic((a, b) -> a - b, (a, b) -> a - b);
      case "*" -> arithmetic((a, b) -> a * b, (a, b) -> a * b);
      case "/" -> arithmetic((a, b) -> a / divisor(b), (a, b) -> a / b);
      case "%" -> arithmetic((a, b) -> a % divisor(b), (a, b) -> a % b);
      case "^" -> (a, b) -> StrictMath.pow(number(a), number(b));
      case "AND" -> (a, b) -> Boolean.logicalAnd(truth(a), truth(b));
      case "OR" -> (a, b) -> Boolean.logicalOr(truth(a), truth(b));
      case "XOR" -> (a, b) -> Boolean.logicalXor(truth(a), truth(b));
      case "<" -> (a, b) -> compare(a, b) < 0;
      case "<=" -> (a, b) -> compare(a, b) <= 0;
      case "==" -> (a, b) -> compare(a, b) == 0;
      case "<>" -> (a, b) -> compare(a, b) != 0;
      case ">=" -> (a, b) -> compare(a, b) >= 0;
      case ">" -> (a, b) -> compare(a, b) > 0;
      default -> throw new AssertionError(symbol);
    };
  }

  static Object negate(Object value) {
    if (value instanceof Integer whole) {
      return -whole;
    }
    return -number(value);
  }

  static int compare(Object left, Object right) {
    if (left instanceof Number a && right instanceof Number b) {
      // Adding zero makes -0.0 equal to 0.
      return Double.compare(a.doubleValue() + 0.0, b.doubleValue() + 0.0);
    } else if (left instanceof String a && right instanceof String b) {
      return a.compareTo(b);
    } else if (left instanceof Boolean a && right instanceof Boolean b) {
      return a.compareTo(b);
    }
    throw new IllegalArgumentException(
        describe(left) + " cannot be compared with " + describe(right));
  }

  static double number(Object value) {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    throw mismatch("a number", value);
  }

  static int integer(Object value) {
    if (value instanceof Integer whole) {
      return whole;
    }
    throw mismatch("an integer", value);
  }

  static boolean truth(Object value) {
    if (value instanceof Boolean truth) {
      return truth;
    }
    throw mismatch("true or false", value);
  }

  static IllegalArgumentException mismatch(String wanted, Object value) {
    return new IllegalArgumentException(wanted + " is needed, not " + describe(value));
  }

  static String describe(Object value) {
    if (value instanceof Double number) {
      return "the double " + Numbers.format(number);
    } else if (value instanceof String) {
      return "the string \"" + value + "\"";
    }
    return value instanceof Integer ? "the integer " + value : value.toString();
  }

  private static Operator arithmetic(IntBinaryOperator whole, DoubleBinaryOperator real) {
    return (left, right) -> {
      if (left instanceof Integer a && right instanceof Integer b) {
        return whole.applyAsInt(a, b);
      }
      return real.applyAsDouble(number(left), number(right));
    };
  }

  private static int divisor(int value) {
    if (value == 0) {
      throw new IllegalArgumentException("an integer is divided by zero");
    }
    return value;
  }
}
