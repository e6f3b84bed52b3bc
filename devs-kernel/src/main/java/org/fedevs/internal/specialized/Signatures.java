package org.fedevs.internal.specialized;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fedevs.internal.plan.IntList;

/** Numbers distinct lists of ints from 0, up to a limit. */
final class Signatures {
  /** The number of a list for which there is no room. */
  static final int NONE = -1;

  private final int limit;
  private final List<int[]> known = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private int last = NONE;

  Signatures(int limit) {
    this.limit = limit;
  }

  int number(IntList signature) {
    // Neighbours are mostly alike, which spares large models the hashing.
    if (last != NONE && signature.matches(known.get(last))) {
      return last;
    }
    int[] elements = signature.toArray();
    String key = Arrays.toString(elements);
    last = numbers.getOrDefault(key, NONE);
    if (last == NONE && known.size() < limit) {
      last = known.size();
      known.add(elements);
      numbers.put(key, last);
    }
    return last;
  }

  int size() {
    return known.size();
  }

  int[] get(int number) {
    return known.get(number);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(known.toArray());
  }
}
