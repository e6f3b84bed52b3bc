package org.fedevs.cosim.internal.mapping;

import java.util.List;

/** A Java type does not fit a FOM's class or data type, in one or more places. */
public final class MismatchException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<String> causes;

  MismatchException(String cause) {
    this(List.of(cause));
  }

  MismatchException(List<String> causes) {
    super(String.join("\n", causes));
    this.causes = List.copyOf(causes);
  }

  /** One sentence for each mismatch. */
  public List<String> causes() {
    return causes;
  }
}
