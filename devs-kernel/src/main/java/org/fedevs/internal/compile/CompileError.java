package org.fedevs.internal.compile;

import org.fedevs.error.Problem;

/**
 * One error from the Java compiler.
 *
 * @param source the {@link JavaSource#name}, or empty if the error is in no source
 * @param line counted from 1, or 0 if unknown
 * @param column counted from 1 with a tab as one character, or 0 if unknown
 * @param offset the character's index in the source's text, or -1 if unknown
 * @param code javac's key for the kind of error, such as {@code compiler.err.cant.resolve}
 * @param message javac's words in English, perhaps of several lines
 */
public record CompileError(
    String source, int line, int column, int offset, String code, String message) {
  /** The error as a problem in its source. */
  public Problem problem() {
    return new Problem(line == 0 ? source : source + ":" + line + ":" + column, message);
  }
}
