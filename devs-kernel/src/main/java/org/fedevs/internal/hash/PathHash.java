package org.fedevs.internal.hash;

/** Hashes a path piece by piece, so that a deep model never has to spell its paths out. */
public final class PathHash {
  /** The hash of the empty path. */
  public static final long EMPTY = 0x6a09e667f3bcc908L;

  private PathHash() {}

  /** The hash of a path with more text at its end. */
  public static long append(long hash, String text) {
    long result = hash;
    for (int i = 0; i < text.length(); i++) {
      result = append(result, text.charAt(i));
    }
    return result;
  }

  /** The hash of a path with one more character at its end. */
  public static long append(long hash, char character) {
    return mix(hash + character);
  }

  /** The hash of a path with an index in brackets at its end. */
  public static long appendIndex(long hash, int index) {
    return append(appendDigits(append(hash, '['), index), ']');
  }

  private static long appendDigits(long hash, int number) {
    return append(number < 10 ? hash : appendDigits(hash, number / 10), (char) ('0' + number % 10));
  }

  /** A bijection in which each input bit affects each output bit: SplitMix64's finaliser. */
  public static long mix(long value) {
    long bits = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }
}
