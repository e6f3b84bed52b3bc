package org.fedevs.cosim.internal.mapping;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Matches Java's names with a FOM's, whatever their case and punctuation. */
final class Names {
  private Names() {}

  /** The position of the same name, or else of the only one that is alike, or else -1. */
  static int find(String name, List<String> names) {
    if (names.contains(name)) {
      return names.indexOf(name);
    }
    String wanted = loose(name);
    int[] alike =
        IntStream.range(0, names.size()).filter(i -> loose(names.get(i)).equals(wanted)).toArray();
    return alike.length == 1 ? alike[0] : -1;
  }

  static String loose(String name) {
    StringBuilder kept = new StringBuilder();
    name.codePoints().filter(Character::isLetterOrDigit).forEach(kept::appendCodePoint);
    return kept.toString().toLowerCase(Locale.ROOT);
  }

  static String capitalised(String name) {
    return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }
}
