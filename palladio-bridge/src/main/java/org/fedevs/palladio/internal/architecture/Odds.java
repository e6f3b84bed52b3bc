package org.fedevs.palladio.internal.architecture;

import org.fedevs.internal.io.Numbers;
import org.fedevs.random.RandomStream;

/** The probabilities of a branch's transitions, which a rule may change. */
public final class Odds {
  private final double[] cumulative;
  private int lastPossible;

  Odds(double[] probabilities) {
    cumulative = new double[probabilities.length];
    set(probabilities);
  }

  void set(double[] probabilities) {
    if (probabilities.length != cumulative.length) {
      throw new IllegalArgumentException(
          "the branch has " + cumulative.length + " transitions, not " + probabilities.length);
    }
    double sum = 0;
    for (int i = 0; i < probabilities.length; i++) {
      if (!(probabilities[i] >= 0)) {
        throw new IllegalArgumentException(
            "a branch probability cannot be " + Numbers.format(probabilities[i]));
      }
      lastPossible = probabilities[i] > 0 ? i : lastPossible;
      sum += probabilities[i];
      cumulative[i] = sum;
    }
    if (!(sum > 0 && sum < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("the branch probabilities sum to " + Numbers.format(sum));
    }
  }

  /** Draws a transition's index. */
  public int pick(RandomStream random) {
    double draw = random.nextDouble() * cumulative[lastPossible];
    int index = 0;
    while (index < lastPossible && draw >= cumulative[index]) {
      index++;
    }
    return index;
  }
}
