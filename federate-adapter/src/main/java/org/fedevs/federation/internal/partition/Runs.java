package org.fedevs.federation.internal.partition;

import java.util.Arrays;

/** Cuts a sequence of loads into unbroken runs of which the heaviest is as light as can be. */
final class Runs {
  private Runs() {}

  /** By item: its run. There must be at least as many items as runs; each run gets one. */
  static int[] balanced(long[] loads, int runs) {
    long limit = leastLimit(loads, runs);
    // How many runs of at most the limit each tail of the sequence needs.
    int[] needed = new int[loads.length + 1];
    long filled = limit;
    for (int item = loads.length - 1; item >= 0; item--) {
      boolean opens = item == loads.length - 1 || filled + loads[item] > limit;
      filled = opens ? loads[item] : filled + loads[item];
      needed[item] = needed[item + 1] + (opens ? 1 : 0);
    }
    int[] result = new int[loads.length];
    long rest = Arrays.stream(loads).sum();
    long load = 0;
    int run = 0;
    for (int item = 0; item < loads.length; item++) {
      int later = runs - run - 1;
      boolean must = load + loads[item] > limit || loads.length - item == later;
      boolean fair =
          load + loads[item] / 2.0 > (double) rest / (later + 1) && needed[item] <= later;
      if (item > 0 && later > 0 && (must || fair)) {
        rest -= load;
        load = 0;
        run++;
      }
      result[item] = run;
      load += loads[item];
    }
    return result;
  }

  /** The load of the heaviest part. */
  static long heaviest(long[] loads, int[] partOfItem, int parts) {
    return Arrays.stream(sums(loads, partOfItem, parts)).max().orElse(0);
  }

  /** By part: its load. */
  static long[] sums(long[] loads, int[] partOfItem, int parts) {
    long[] sums = new long[parts];
    for (int item = 0; item < loads.length; item++) {
      sums[partOfItem[item]] += loads[item];
    }
    return sums;
  }

  private static long leastLimit(long[] loads, int runs) {
    long low = Arrays.stream(loads).max().orElse(0);
    long high = Arrays.stream(loads).sum();
    while (low < high) {
      long limit = low + (high - low) / 2;
      int used = 1;
      long filled = 0;
      for (long load : loads) {
        if (filled + load > limit) {
          used++;
          filled = 0;
        }
        filled += load;
      }
      if (used <= runs) {
        high = limit;
      } else {
        low = limit + 1;
      }
    }
    return low;
  }
}
