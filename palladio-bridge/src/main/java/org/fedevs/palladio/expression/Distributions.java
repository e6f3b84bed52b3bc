package org.fedevs.palladio.expression;

import java.util.Comparator;
import java.util.List;
import org.fedevs.internal.io.Numbers;
import org.fedevs.random.RandomStream;

/** The distribution literals. A draw is a binary search, so long measured ones stay cheap. */
final class Distributions {
  private Distributions() {}

  record Sample(Object value, double probability) {}

  static Term literal(String kind, List<Sample> samples) {
    if (kind.equals("DoublePDF")) {
      return histogram(samples);
    }
    Object[] values = samples.stream().map(sample -> typed(kind, sample.value)).toArray();
    double[] cumulative = cumulative(samples);
    return (variables, random) -> values[pick(cumulative, random)];
  }

  private static Object typed(String kind, Object value) {
    return switch (kind) {
      case "IntPMF" -> Values.integer(value);
      case "DoublePMF" -> Values.number(value);
      case "BoolPMF" -> Values.truth(value);
      default -> {
        if (!(value instanceof String)) {
          throw Values.mismatch("a string", value);
        }
        yield value;
      }
    };
  }

  /** Each value is the upper edge of a bin, and the first bin begins at 0. */
  private static Term histogram(List<Sample> samples) {
    List<Sample> bins =
        samples.stream()
            .sorted(Comparator.comparingDouble(bin -> Values.number(bin.value)))
            .toList();
    double[] edges = new double[bins.size() + 1];
    for (int i = 0; i < bins.size(); i++) {
      edges[i + 1] = Values.number(bins.get(i).value);
      if (i > 0 && edges[i + 1] == edges[i]) {
        throw new IllegalArgumentException("two bins end at " + Numbers.format(edges[i]));
      }
    }
    double[] cumulative = cumulative(bins);
    return (variables, random) -> {
      int bin = pick(cumulative, random);
      return edges[bin] + (edges[bin + 1] - edges[bin]) * random.nextDouble();
    };
  }

  /** What the probabilities lack of 1 is shared equally among those that are not zero. */
  private static double[] cumulative(List<Sample> samples) {
    double sum = 0;
    int possible = 0;
    int last = -1;
    for (int i = 0; i < samples.size(); i++) {
      if (samples.get(i).probability > 0) {
        sum += samples.get(i).probability;
        possible++;
        last = i;
      }
    }
    if (possible == 0) {
      throw new IllegalArgumentException("all probabilities are zero");
    }
    double[] cumulative = new double[last + 1];
    double running = 0;
    for (int i = 0; i <= last; i++) {
      double probability = samples.get(i).probability;
      running += probability > 0 ? probability + (1 - sum) / possible : 0;
      cumulative[i] = Math.max(running, i == 0 ? 0 : cumulative[i - 1]);
    }
    return cumulative;
  }

  private static int pick(double[] cumulative, RandomStream random) {
    double draw = random.nextDouble();
    int low = 0;
    int high = cumulative.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (draw < cumulative[middle]) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
