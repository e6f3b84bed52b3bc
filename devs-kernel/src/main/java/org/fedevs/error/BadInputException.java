package org.fedevs.error;

import java.util.List;
import java.util.stream.Collectors;

/** A model, file or setting was refused before the run. The message has one line per problem. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Problem> problems;

  /** Reports several problems at once. */
  public BadInputException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  /** Reports one problem. */
  public BadInputException(Problem problem) {
    this(List.of(problem));
  }

  /** Reports one problem, given as the parts of a {@link Problem}. */
  public BadInputException(String place, String cause) {
    this(new Problem(place, cause));
  }

  /** Reports one problem that another exception revealed. */
  public BadInputException(Problem problem, Throwable origin) {
    this(problem);
    initCause(origin);
  }

  /** Every problem found, in the order of finding. */
  public List<Problem> problems() {
    return problems;
  }
}
