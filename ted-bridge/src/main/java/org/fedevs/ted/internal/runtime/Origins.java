package org.fedevs.ted.internal.runtime;

import java.util.List;
import org.fedevs.error.Problem;
import org.fedevs.ted.internal.syntax.Place;

/** Leads from the lines of the generated class back to TeD source. */
public final class Origins {
  /** The generated class, in which all others are nested. */
  public static final String MODEL_CLASS = "TedModel";

  private final List<Place> lines;

  /** Takes the place of each generated line, from the first on. */
  public Origins(List<Place> lines) {
    this.lines = List.copyOf(lines);
  }

  /** The place of a generated line, counted from 1. */
  public Place place(int line) {
    return lines.get(Math.max(0, Math.min(line, lines.size()) - 1));
  }

  /** Text from javac or the JVM, without the names that only generated code has. */
  public static String clean(String message) {
    return message
        .replaceAll(MODEL_CLASS + "[.$]|org\\.fedevs\\.ted\\.internal\\.runtime\\.", "")
        .replaceAll("\\$(?:Constants|start|process|handle)\\$?", "")
        .replaceAll("(?U)(\\w+)\\$of\\$(\\w+)", "$1 of $2");
  }

  /** What went wrong, and where in TeD source. Also points the stack trace at that source. */
  public Problem explain(Throwable failure) {
    String where = "";
    StackTraceElement[] trace = failure.getStackTrace();
    for (int i = 0; i < trace.length; i++) {
      StackTraceElement frame = trace[i];
      if (frame.getClassName().startsWith(MODEL_CLASS) && frame.getLineNumber() > 0) {
        Place place = place(frame.getLineNumber());
        where = where.isEmpty() ? place.toString() : where;
        trace[i] =
            new StackTraceElement(
                clean(frame.getClassName()),
                clean(frame.getMethodName()),
                place.file(),
                place.line());
      }
    }
    failure.setStackTrace(trace);
    if (failure instanceof ExceptionInInitializerError && failure.getCause() != null) {
      return explain(failure.getCause());
    }
    return new Problem(where, describe(failure));
  }

  private static String describe(Throwable failure) {
    String message = failure.getMessage();
    String kind = failure.getClass().getSimpleName();
    if (message == null) {
      return kind;
    }
    return failure instanceof Misuse ? message : kind + ": " + clean(message);
  }
}
