package org.fedevs.palladio.expression;

import static org.fedevs.palladio.expression.Values.integer;
import static org.fedevs.palladio.expression.Values.number;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.fedevs.internal.io.Numbers;
import org.fedevs.internal.io.Suggestions;
import org.fedevs.random.RandomStream;

/** The functions that an expression may call. */
final class Functions {
  private interface OfOne {
    Object apply(double argument, RandomStream random);
  }

  private interface OfTwo {
    Object apply(Object first, Object second, RandomStream random);
  }

  private record Definition(int arity, Function<List<Term>, Term> bind) {}

  private static final Map<String, Definition> DEFINITIONS =
      new TreeMap<>(
          Map.ofEntries(
              one("Exp", (rate, random) -> random.exponential(1 / positive("the rate", rate))),
              one(
                  "Pois",
                  (mean, random) -> Samplers.poisson(atLeastZero("the mean", mean), random)),
              one("Trunc", (x, random) -> whole(Math.floor(x))),
              one("Round", (x, random) -> whole(Double.isNaN(x) ? x : (double) Math.round(x))),
              one("Ceil", (x, random) -> whole(Math.ceil(x))),
              one("Sqrt", (x, random) -> Math.sqrt(atLeastZero("the argument of Sqrt", x))),
              two(
                  "Norm",
                  (mean, deviation, random) -> random.normal(number(mean), number(deviation))),
              two(
                  "Lognorm",
                  (mu, sigma, random) -> StrictMath.exp(random.normal(number(mu), number(sigma)))),
              two("LognormMoments", Functions::lognormalByMoments),
              two(
                  "Gamma",
                  (shape, scale, random) ->
                      Samplers.gamma(positive("the shape", number(shape)), random)
                          * positive("the scale", number(scale))),
              two("GammaMoments", Functions::gammaByMoments),
              two("UniDouble", (low, high, random) -> random.uniform(number(low), number(high))),
              two(
                  "UniInt",
                  (low, high, random) -> Samplers.uniform(integer(low), integer(high), random)),
              two(
                  "Log",
                  (base, x, random) ->
                      StrictMath.log(positive("the argument of Log", number(x)))
                          / StrictMath.log(positive("the base", number(base)))),
              two("Min", (a, b, random) -> compareAlike(a, b) <= 0 ? a : b),
              two("Max", (a, b, random) -> compareAlike(a, b) >= 0 ? a : b),
              deviation("MinDeviation", (value, spread) -> Math.floor(value - spread)),
              deviation("MaxDeviation", (value, spread) -> Math.ceil(value + spread))));

  private Functions() {}

  static Term call(String name, List<Term> arguments) {
    Definition definition = DEFINITIONS.get(name);
    if (definition == null) {
      throw new IllegalArgumentException(
          "there is no function " + name + Suggestions.hint(name, DEFINITIONS.keySet()));
    } else if (arguments.size() != definition.arity) {
      throw new IllegalArgumentException(
          name + " takes " + definition.arity + " argument(s), not " + arguments.size());
    }
    return definition.bind.apply(arguments);
  }

  private static Map.Entry<String, Definition> one(String name, OfOne function) {
    return Map.entry(
        name,
        new Definition(
            1,
            arguments -> {
              Term only = arguments.get(0);
              if (only instanceof Term.Constant constant
                  && constant.value() instanceof Number number) {
                double known = number.doubleValue();
                return (variables, random) -> function.apply(known, random);
              }
              return (variables, random) ->
                  function.apply(number(only.evaluate(variables, random)), random);
            }));
  }

  private static Map.Entry<String, Definition> two(String name, OfTwo function) {
    return Map.entry(
        name,
        new Definition(
            2,
            arguments -> {
              Term first = arguments.get(0);
              Term second = arguments.get(1);
              return (variables, random) ->
                  function.apply(
                      first.evaluate(variables, random),
                      second.evaluate(variables, random),
                      random);
            }));
  }

  private static Map.Entry<String, Definition> deviation(String name, DoubleBinaryOperator bound) {
    return Map.entry(
        name,
        new Definition(
            3,
            arguments ->
                (variables, random) -> {
                  Object value = arguments.get(0).evaluate(variables, random);
                  double absolute = real(arguments.get(1).evaluate(variables, random));
                  double relative = real(arguments.get(2).evaluate(variables, random));
                  if (value instanceof String) {
                    return value;
                  }
                  double result =
                      bound.applyAsDouble(
                          number(value), Math.max(absolute, number(value) * relative));
                  return value instanceof Integer ? (Object) whole(result) : (Object) result;
                }));
  }

  private static Object lognormalByMoments(Object mean, Object deviation, RandomStream random) {
    double variation =
        atLeastZero("the standard deviation", number(deviation))
            / positive("the mean", number(mean));
    double variance = StrictMath.log1p(variation * variation);
    return number(mean) * StrictMath.exp(random.normal(-variance / 2, Math.sqrt(variance)));
  }

  private static Object gammaByMoments(Object mean, Object variation, RandomStream random) {
    double checkedMean = positive("the mean", number(mean));
    double square =
        atLeastZero("the coefficient of variation", number(variation)) * number(variation);
    return square == 0
        ? checkedMean
        : Samplers.gamma(positive("the shape", 1 / square), random) * checkedMean * square;
  }

  private static int compareAlike(Object a, Object b) {
    if (a.getClass() != b.getClass()) {
      throw new IllegalArgumentException(
          "Min and Max need arguments of one type, not "
              + Values.describe(a)
              + " and "
              + Values.describe(b));
    }
    return Double.compare(number(a), number(b));
  }

  private static double real(Object value) {
    if (value instanceof Double number) {
      return number;
    }
    throw Values.mismatch("a double", value);
  }

  private static int whole(double value) {
    if (value != (int) value) {
      throw new IllegalArgumentException(Numbers.format(value) + " does not fit an integer");
    }
    return (int) value;
  }

  private static double positive(String what, double value) {
    if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(
          what + " must be finite and above 0, but is " + Numbers.format(value));
    }
    return value;
  }

  private static double atLeastZero(String what, double value) {
    if (!(value >= 0)) {
      throw new IllegalArgumentException(
          what + " must be at least 0, but is " + Numbers.format(value));
    }
    return value;
  }
}
