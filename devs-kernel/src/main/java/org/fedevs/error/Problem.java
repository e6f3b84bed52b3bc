package org.fedevs.error;

import java.nio.file.Path;

/**
 * One mistake in a model, a file or a setting.
 *
 * @param place a file with its line, a component's path or a setting; empty if there is none
 * @param cause what is wrong and, where it is known, the likely fix
 */
public record Problem(String place, String cause) {
  /** A mistake on a line of a file, counted from 1. */
  public static Problem at(Path file, int line, String cause) {
    return new Problem(file + ":" + line, cause);
  }

  /** A mistake at a line and column of a file, both counted from 1. */
  public static Problem at(Path file, int line, int column, String cause) {
    return new Problem(file + ":" + line + ":" + column, cause);
  }

  @Override
  public String toString() {
    return place.isEmpty() ? cause : place + ": " + cause;
  }
}
