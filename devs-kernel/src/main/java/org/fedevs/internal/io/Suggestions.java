package org.fedevs.internal.io;

import java.util.Collection;
import java.util.Locale;

/** Finds the name that a user probably meant. */
public final class Suggestions {
  private static final int MOST_LISTED = 12;

  private Suggestions() {}

  /**
   * The end of a message about an unknown name: {@code "; did you mean 'x'?"}, or the choices when
   * none is near and they are few, or nothing.
   */
  public static String hint(String unknown, Collection<String> known) {
    String typed = unknown.toLowerCase(Locale.ROOT);
    String nearest = null;
    int least = Math.max(2, typed.length() / 3) + 1;
    for (String candidate : known) {
      if (Math.abs(candidate.length() - typed.length()) < least) {
        int distance = editDistance(typed, candidate.toLowerCase(Locale.ROOT));
        if (distance < least) {
          least = distance;
          nearest = candidate;
        }
      }
    }
    if (nearest != null) {
      return "; did you mean '" + nearest + "'?";
    }
    boolean few = !known.isEmpty() && known.size() <= MOST_LISTED;
    return few ? "; the choices are " + String.join(", ", known) : "";
  }

  private static int editDistance(String from, String to) {
    int[] row = new int[to.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
